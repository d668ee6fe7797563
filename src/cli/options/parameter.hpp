// The arguments and options of a command. Each is a typed member of the command's struct, and is
// named in that one place: a misspelt use does not compile.
#pragma once

#include <cstdint>
#include <functional>
#include <optional>
#include <string>
#include <string_view>
#include <utility>
#include <vector>

#include "beatsynth/error.hpp"

namespace beatsynth::cli {

/// How a parameter appears in the help. "SCORE" is a required argument and "[SECONDS]" an optional
/// one. "-r,--rate" is an option, or a flag without a value. "16|24|float" lists choices.
struct Usage {
  std::string_view names;
  std::string value;
  std::string help;
};

class Parameter;

/// The headings of the help, in its order.
enum class Group : std::uint8_t {
  own,
  score,
  excerpt,
  notes,
  ensemble,
  mixer,
  hearing,
  level,
  output,
  general
};

/// A command's parameters in the order of declaration, which the arguments and the help follow.
struct Parameters : std::vector<Parameter*> {
  /// The group of the options that are declared next.
  Group group = Group::own;
};

/// As a member, it puts the options that follow it into a group.
struct GroupStart {
  GroupStart(Parameters& list, Group group) { list.group = group; }
};

class Parameter {
 public:
  /// Adds itself to the list.
  Parameter(Parameters& list, Usage usage);
  Parameter(const Parameter&) = delete;
  Parameter& operator=(const Parameter&) = delete;
  virtual ~Parameter() = default;

  [[nodiscard]] const Usage& usage() const { return usage_; }
  /// For messages: "SECONDS", "--rate".
  [[nodiscard]] std::string_view name() const;
  [[nodiscard]] bool is_option() const { return usage_.names.starts_with('-'); }
  [[nodiscard]] Group group() const { return group_; }
  /// Whether the command line has it.
  [[nodiscard]] bool given() const { return text_.has_value(); }
  /// The value as it was typed, or empty if the parameter was not given.
  [[nodiscard]] std::string text() const { return text_.value_or(""); }
  /// The file that this parameter makes the program read, if any. No output may replace it.
  [[nodiscard]] virtual std::string input_path() const { return {}; }
  /// More such files, of which some may be known only once that one has been read.
  [[nodiscard]] virtual std::vector<std::string> further_inputs() const { return {}; }
  /// The words that a shell may complete its value to.
  [[nodiscard]] virtual std::vector<std::string_view> words() const;
  /// Whether a file may stand in the place of those words.
  [[nodiscard]] virtual bool takes_files() const { return false; }

  /// Whether each time that it is given counts, and not only the last.
  [[nodiscard]] virtual bool repeats() const { return false; }

  /// Throws OptionError for a wrong value.
  virtual void set(const std::string& text) { text_ = text; }

 private:
  Usage usage_;
  Group group_;
  std::optional<std::string> text_;
};

class Flag final : public Parameter {
 public:
  Flag(Parameters& list, std::string_view names, std::string help)
      : Parameter(list, {names, "", std::move(help)}) {}
};

/// A file to read; "-" is standard input.
class InputPath final : public Parameter {
 public:
  using Parameter::Parameter;
  [[nodiscard]] std::string input_path() const override { return text(); }
};

/// OUT: the last argument, which a flag may stand in for.
class OutputPath final : public Parameter {
 public:
  OutputPath(Parameters& list, Usage usage, const Flag& other_way)
      : Parameter(list, std::move(usage)), other_way_(other_way) {}

  [[nodiscard]] const Flag& other_way() const { return other_way_; }

 private:
  const Flag& other_way_;
};

/// Turns text into a value, or into none for a word such as `auto`. For wrong text, it throws an
/// OptionError that names the parameter.
template <class T>
using Parser = std::function<std::optional<T>(std::string_view name, std::string_view text)>;

template <class T>
class Value : public Parameter {
 public:
  Value(Parameters& list, Usage usage, Parser<T> parser)
      : Parameter(list, std::move(usage)), parser_(std::move(parser)) {}

  [[nodiscard]] const std::optional<T>& value() const { return value_; }
  [[nodiscard]] T value_or(T otherwise) const { return value_.value_or(std::move(otherwise)); }

  void set(const std::string& text) override {
    value_ = parser_(name(), text);
    Parameter::set(text);
  }

 private:
  Parser<T> parser_;
  std::optional<T> value_;
};

/// An option that may be given again.
template <class T>
class Values : public Parameter {
 public:
  using Read = T (*)(std::string_view name, std::string_view text);

  Values(Parameters& list, Usage usage, Read read)
      : Parameter(list, std::move(usage)), read_(read) {}

  [[nodiscard]] const std::vector<T>& values() const { return values_; }
  [[nodiscard]] bool repeats() const override { return true; }

  void set(const std::string& text) override {
    values_.push_back(read_(name(), text));
    Parameter::set(text);
  }

 private:
  Read read_;
  std::vector<T> values_;
};

/// The library's error about a parameter's value, with the parameter's name in front.
OptionError error_about(std::string_view name, const OptionError& error);

/// Throws OptionError if both are given.
void refuse_together(const Parameter& one, const Parameter& other);
/// Throws OptionError if `one` is given without `needed`.
void refuse_without(const Parameter& one, const Parameter& needed);

/// If the option is given, warns that it "changes nothing", and adds the reason.
void warn_of_no_effect(const Parameter& option, std::string_view reason);

}  // namespace beatsynth::cli

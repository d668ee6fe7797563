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

namespace beatsynth::cli {

/// "SCORE" is a required argument and "[SECONDS]" an optional one. "-r,--rate" is an option, and a
/// flag if it has no value. A value such as "16|24|float" lists the choices.
struct Usage {
  std::string_view names;
  std::string value;
  std::string help;
};

class Parameter;

/// The headings of the help, in its order.
enum class Group : std::uint8_t { own, score, excerpt, notes, ensemble, hearing, output, general };

/// In the order of their declaration, which is that of the arguments and within a group of the
/// help.
struct Parameters : std::vector<Parameter*> {
  /// Of the options that are declared next.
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
  /// As it was typed; empty if it was not.
  [[nodiscard]] std::string text() const { return text_.value_or(""); }
  /// The file that it has the program read, if any. No output may replace that.
  [[nodiscard]] virtual std::string input_path() const { return {}; }
  /// The words that a shell may complete its value to.
  [[nodiscard]] virtual std::vector<std::string_view> words() const;
  /// Whether a file may stand in the place of those words.
  [[nodiscard]] virtual bool takes_files() const { return false; }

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

/// Turns text into a value, or into none where it leaves the choice to the program. Throws an
/// OptionError that has the parameter's name.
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

/// Throws OptionError if both are given.
void refuse_together(const Parameter& one, const Parameter& other);
/// Throws OptionError if `one` is given without `needed`.
void refuse_without(const Parameter& one, const Parameter& needed);

}  // namespace beatsynth::cli

// An SVG page with a title, its panels with their axes, and the few shapes that are drawn in them.
#pragma once

#include <array>
#include <span>
#include <string>
#include <string_view>
#include <vector>

namespace beatsynth {

struct Point {
  double x = 0;
  double y = 0;
};

enum class Anchor : unsigned char { start, middle, end };

inline constexpr std::string_view ink = "#222";
inline constexpr std::string_view blue = "#1f6fb4";
inline constexpr std::string_view red = "#d1341f";
inline constexpr std::array<std::string_view, 12> palette{
    ink,       red,       blue,      "#2a9235", "#e08a00", "#8246b4",
    "#00979d", "#c2408f", "#7a5230", "#7d8a00", "#6b7b8c", "#f06d5e"};

class Svg {
 public:
  static constexpr double width = 1000;

  /// Any bytes may be given as text: they stay text, and the file stays valid.
  Svg(double height, std::string_view title, std::string_view subtitle);

  void text(Point at, std::string_view text, Anchor anchor = Anchor::middle,
            std::string_view colour = ink, double size = 13);
  /// Reads upwards.
  void upright_text(Point at, std::string_view text);
  void rectangle(Point corner, Point size, std::string_view colour);
  void curve(std::span<const Point> points, std::string_view colour, double thickness = 1.2);
  void area(std::span<const Point> outline, std::string_view colour);
  /// A line for each pair of points.
  void strokes(std::span<const Point> ends, std::string_view colour, double thickness = 1);

  [[nodiscard]] std::string finish() const { return content_ + "</svg>\n"; }

 private:
  void path(std::span<const Point> points, std::size_t points_per_line, std::string_view style);

  std::string content_;
};

/// A rectangle of a page with two labelled axes.
struct Tick {
  double value = 0;
  std::string label;
};

struct Axis {
  std::string label;
  double low = 0;
  double high = 1;
  bool is_logarithmic = false;
  /// Round numbers, if none are given.
  std::vector<Tick> ticks{};

  /// 0 at `low` and 1 at `high`, and never outside.
  [[nodiscard]] double share(double value) const;
};

struct Box {
  double top = 0;
  double height = 0;
  double left = 80;
  double width = 890;
};

struct Panel {
  Box box;
  Axis across;
  Axis up;

  [[nodiscard]] Point at(double x, double y) const {
    return {box.left + box.width * across.share(x), box.top + box.height * (1 - up.share(y))};
  }
  void draw_axes(Svg& svg) const;
};

}  // namespace beatsynth

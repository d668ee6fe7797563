#include "plot/svg.hpp"

#include <algorithm>

#include "base/format.hpp"
#include "formats/text/encoding.hpp"

namespace beatsynth {
namespace {

constexpr double title_size = 20;
constexpr double title_letters = 75;

std::string escape(std::string_view text) {
  std::string escaped;
  while (!text.empty()) {
    const char32_t c = take_character(text, Encoding::bytes);
    if (c == '&' || c == '<' || c == '>') {
      escaped += formatted("&#{};", static_cast<int>(c));
    } else {
      const bool is_forbidden =
          c < ' ' || (c >= 0xD800 && c < 0xE000) || c == 0xFFFE || c == 0xFFFF;
      append_utf8(escaped, is_forbidden ? U'\uFFFD' : c);
    }
  }
  return escaped;
}

}  // namespace

Svg::Svg(double height, std::string_view title, std::string_view subtitle)
    : content_(formatted(
          R"(<svg xmlns="http://www.w3.org/2000/svg" width="{0}" height="{1}" viewBox="0 0 {0} {1}" )"
          R"(font-family="Helvetica, Arial, sans-serif"><title>{2}</title>)"
          "\n",
          width, height, escape(title))) {
  rectangle({}, {width, height}, "#fff");
  const double fit = std::min(1.0, title_letters / static_cast<double>(title.size() + 1));
  text({width / 2, 30}, title, Anchor::middle, ink, title_size * fit);
  text({width / 2, 52}, subtitle, Anchor::middle, "#555");
}

void Svg::text(Point at, std::string_view text, Anchor anchor, std::string_view colour,
               double size) {
  constexpr std::array anchors{"start", "middle", "end"};
  content_ += formatted(
      R"(<text x="{:.1f}" y="{:.1f}" text-anchor="{}" fill="{}" font-size="{:.1f}">{}</text>)"
      "\n",
      at.x, at.y, anchors[static_cast<int>(anchor)], colour, size, escape(text));
}

void Svg::upright_text(Point at, std::string_view text) {
  content_ +=
      formatted(R"svg(<g transform="translate({:.1f} {:.1f}) rotate(-90)">)svg", at.x, at.y);
  this->text({}, text);
  content_ += "</g>\n";
}

void Svg::rectangle(Point corner, Point size, std::string_view colour) {
  content_ += formatted(R"(<rect x="{:.1f}" y="{:.1f}" width="{:.1f}" height="{:.1f}" fill="{}"/>)"
                        "\n",
                        corner.x, corner.y, size.x, size.y, colour);
}

void Svg::curve(std::span<const Point> points, std::string_view colour, double thickness) {
  path(points, points.size(),
       formatted(R"(fill="none" stroke-linejoin="round" stroke="{}" stroke-width="{}")", colour,
                 thickness));
}

void Svg::area(std::span<const Point> outline, std::string_view colour) {
  path(outline, outline.size(), formatted(R"(fill="{}" fill-opacity="0.85")", colour));
}

void Svg::strokes(std::span<const Point> ends, std::string_view colour, double thickness) {
  path(ends, 2, formatted(R"(stroke="{}" stroke-width="{}")", colour, thickness));
}

void Svg::path(std::span<const Point> points, std::size_t points_per_line, std::string_view style) {
  if (points.empty()) return;
  content_ += formatted(R"(<path {} d=")", style);
  for (std::size_t i = 0; i < points.size(); ++i) {
    content_ += formatted("{}{:.1f} {:.1f}", i % points_per_line == 0 ? 'M' : ' ', points[i].x,
                          points[i].y);
  }
  content_ += "\"/>\n";
}

}  // namespace beatsynth

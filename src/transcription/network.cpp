// Each cell, one key in one frame, holds 32 channels. A layer sums a matrix times the cell at each
// of its taps, and another times the largest values in the frame. Taps along the keys reach a
// note's harmonics, and taps along time nearly a second each way. Layers come in pairs with a
// rectifier between, and a pair's result is added to its input.
#include "transcription/network.hpp"

#include <algorithm>
#include <cmath>

#include "base/buffer.hpp"
#include "base/parallel.hpp"

namespace beatsynth {
namespace {

// NOLINTNEXTLINE(modernize-avoid-c-arrays): the file alone knows its length.
constexpr std::int16_t packed_layers[]{
#include "transcription/layers.inc"
};
constexpr float weight_unit = 1.0F / 256;

constexpr std::ptrdiff_t channels = cell_channels;
constexpr std::ptrdiff_t key_floats = KeyImage::keys * channels;
// Zeros lie around the cells, as far as any tap reaches.
constexpr std::ptrdiff_t frame_floats = key_floats + 40 * channels;
constexpr std::ptrdiff_t margin_floats = 17 * frame_floats;
constexpr int frames_per_task = 50;
static_assert(KeyImage::keys % cell_run == 0);

using Channels = std::array<float, channels>;

struct Layer {
  std::vector<std::ptrdiff_t> offsets;
  /// A matrix for each tap, one for the largest values, and the bias.
  Buffer<float> weights;
};

std::vector<Layer> unpack_layers() {
  std::vector<Layer> layers;
  for (std::span<const std::int16_t> rest = packed_layers; !rest.empty();) {
    std::vector<std::ptrdiff_t> offsets(rest[0]);
    for (std::size_t tap = 0; tap < offsets.size(); ++tap)
      offsets[tap] = rest[1 + 2 * tap] * frame_floats + rest[2 + 2 * tap] * channels;
    rest = rest.subspan(1 + 2 * offsets.size());
    Buffer<float> weights(((offsets.size() + 1) * channels + 1) * channels);
    for (std::size_t i = 0; i < weights.size(); ++i)
      weights[i] = weight_unit * static_cast<float>(rest[i]);
    rest = rest.subspan(weights.size());
    layers.push_back({std::move(offsets), std::move(weights)});
  }
  return layers;
}

class CellPlane {
 public:
  explicit CellPlane(int frames) : values_(frames * frame_floats + 2 * margin_floats) {
    std::ranges::fill(values_.span(), 0);
  }

  [[nodiscard]] float* frame(int index) const {
    return &values_[margin_floats + index * frame_floats];
  }

 private:
  Buffer<float> values_;
};

// The top 70 dB of the levels, their rise from the last frame and to the next, and the key's
// height.
void fill_first_cells(const KeyImage& image, int frame, float* cells) {
  constexpr int floor_level = KeyImage::loud_level - 140;
  constexpr float level_unit = 1.0F / 70;
  constexpr float rise_scale = 3;
  constexpr std::ptrdiff_t count = KeyImage::levels_per_key;
  const auto level = [&](int at, std::ptrdiff_t index) {
    const std::ptrdiff_t known = std::clamp(at, 0, image.frames() - 1);
    const int raw = image.levels[known * KeyImage::levels_per_frame + index];
    return level_unit * static_cast<float>(std::max(raw - floor_level, 0));
  };
  for (int key = 0; key < KeyImage::keys; ++key, cells += channels) {
    for (int i = 0; i < count; ++i) {
      cells[i] = level(frame, key * count + i);
      cells[count + i] = rise_scale * (cells[i] - level(frame - 1, key * count + i));
      cells[2 * count + i] = rise_scale * (level(frame + 1, key * count + i) - cells[i]);
    }
    cells[3 * count] = 2.0F * static_cast<float>(key) / KeyImage::keys - 1;
  }
}

// What the layer adds to every cell of a frame.
Channels frame_bias(const Layer& layer, const float* cells, const Kernels& kernels) {
  alignas(64) Channels largest{};
  kernels.largest_channels(cells, KeyImage::keys, largest.data());
  const float* matrix = &layer.weights[layer.offsets.size() * channels * channels];
  Channels bias{};
  std::copy_n(matrix + channels * channels, channels, bias.begin());
  for (int from = 0; from < channels; ++from) {
    for (int i = 0; i < channels; ++i) bias[i] += largest[from] * matrix[from * channels + i];
  }
  return bias;
}

void add_layer(const Layer& layer, const float* input, float* output, const Kernels& kernels) {
  const Channels bias = frame_bias(layer, input, kernels);
  for (float* cell = output; cell < output + key_floats; cell += channels) {
    for (int i = 0; i < channels; ++i) cell[i] += bias[i];
  }
  const Taps taps{layer.offsets.data(), layer.weights.data(),
                  static_cast<int>(layer.offsets.size())};
  kernels.add_taps(taps, input, KeyImage::keys, output);
}

// The last two channels hold the logits, as 1 + logit / 4.
void read_marks(const float* cells, MarkedFrame& marks) {
  const auto chance = [](float value) {
    return 1 / (1 + std::exp(std::min(4 - 4 * value, 40.0F)));
  };
  for (Marks& key : marks) {
    key = {chance(cells[channels - 2]), chance(cells[channels - 1])};
    cells += channels;
  }
}

}  // namespace

std::vector<MarkedFrame> mark_notes(const KeyImage& image, int threads, const Kernels& kernels) {
  static const std::vector<Layer> layers = unpack_layers();
  const int frames = image.frames();
  const int tasks = (frames + frames_per_task - 1) / frames_per_task;
  const auto each_frame = [&](const std::function<void(int)>& work) {
    run_tasks(tasks, thread_count(threads, tasks), [&]() -> Worker {
      return [&](std::int64_t task) {
        const int first = static_cast<int>(task) * frames_per_task;
        for (int at = first; at < std::min(first + frames_per_task, frames); ++at) work(at);
      };
    });
  };

  const CellPlane sums(frames);
  const CellPlane hidden(frames);
  each_frame([&](int at) { fill_first_cells(image, at, sums.frame(at)); });
  for (std::size_t pair = 0; pair < layers.size(); pair += 2) {
    each_frame([&](int at) {
      const std::span cells(hidden.frame(at), key_floats);
      std::ranges::fill(cells, 0);
      add_layer(layers[pair], sums.frame(at), cells.data(), kernels);
      for (float& value : cells) value = std::max(value, 0.0F);
    });
    each_frame(
        [&](int at) { add_layer(layers[pair + 1], hidden.frame(at), sums.frame(at), kernels); });
  }
  std::vector<MarkedFrame> marks(frames);
  each_frame([&](int at) { read_marks(sums.frame(at), marks[at]); });
  return marks;
}

}  // namespace beatsynth

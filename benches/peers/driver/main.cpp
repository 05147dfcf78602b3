// The command line of the timing driver, which is linked once with each adapter.

#include <cstdlib>
#include <filesystem>
#include <fstream>
#include <iostream>
#include <stdexcept>
#include <string>
#include <vector>

#include "operations.h"

namespace {

constexpr char usage[] = R"(usage: DRIVER POINTS [OPTION...] OPERATION...

POINTS, QUERIES and TARGETS are files of x, y pairs of native doubles. A name that ends in
".integers" selects the integer kernel. Each operation prints one line of JSON.

options:     --threads=N  --limit=SECONDS  --query-limit=SECONDS
             --no-simd  --no-auto-reorder  --reserve
building:    batch  small=SET_SIZE  insert  longest-insert  extend=SHARE  refill  churn=LAPS
on a mesh:   locate=QUERIES  locate-many=QUERIES  nearest=QUERIES  remove=SHARE  reorder
moving:      move=SPACINGS  move-to=TARGETS
segments:    segment=FROM,TO  constrain  refine=DEGREES[,AREA]  quality=DEGREES[,AREA]

The mesh is built in a batch. With the prefix "edited-", as in edited-remove=0.2, it is built one
by one, or is the one that "insert" left. "move" is meant for doubles, and reads a spacing for each
point from POINTS with ".spacings" added. The last three read pairs of native 32-bit indices from
POINTS with the ending ".segments".
)";

// A word of the command line: "name" or "name=value".
struct Argument {
  explicit Argument(const std::string& word)
      : name(word.substr(0, word.find('='))),
        value(word.substr(std::min(name.size() + 1, word.size()))) {}

  std::string name, value;
};

template <class Item>
std::vector<Item> read_array(const std::filesystem::path& path) {
  std::vector<Item> items(std::filesystem::file_size(path) / sizeof(Item));
  std::ifstream file(path, std::ios::binary);
  if (!file.read(reinterpret_cast<char*>(items.data()), items.size() * sizeof(Item))) {
    throw std::runtime_error("cannot read " + path.string());
  }
  return items;
}

constexpr auto read_points = read_array<Point>;

std::vector<Segment> segments_beside(std::filesystem::path points_file) {
  return read_array<Segment>(points_file.replace_extension(".segments"));
}

Segment parse_segment(const std::string& text) {
  const std::size_t comma = text.find(',');
  if (comma == std::string::npos) throw std::runtime_error("a segment is FROM,TO");
  return {static_cast<std::uint32_t>(std::stoi(text)),
          static_cast<std::uint32_t>(std::stoi(text.substr(comma + 1)))};
}

Goals parse_goals(const std::string& text) {
  const std::size_t comma = text.find(',');
  if (comma == std::string::npos) return {std::stod(text)};
  return {std::stod(text), std::stod(text.substr(comma + 1))};
}

Result perform_on_mesh(Operations& operations, const Argument& operation) {
  const std::string prefix = "edited-";
  const bool is_edited = operation.name.starts_with(prefix);
  const Origin origin = is_edited ? Origin::one_by_one : Origin::batch;
  const std::string name = operation.name.substr(is_edited ? prefix.size() : 0);
  const std::string& value = operation.value;
  if (name == "locate") return operations.locate(origin, read_points(value));
  if (name == "locate-many") return operations.locate_many(origin, read_points(value));
  if (name == "nearest") return operations.nearest(origin, read_points(value));
  if (name == "remove") return operations.remove(origin, std::stod(value));
  if (name == "reorder") return operations.reorder(origin);
  throw std::runtime_error("unknown argument " + operation.name);
}

Result perform(Operations& operations, const Argument& operation,
               const std::filesystem::path& points_file, const LibraryOptions& options) {
  const auto& [name, value] = operation;
  if (name == "batch") return operations.batch();
  if (name == "small") return operations.small(std::stoul(value));
  if (name == "insert") return operations.insert();
  if (name == "longest-insert") return operations.longest_insert();
  if (name == "extend") return operations.extend(std::stod(value));
  if (name == "refill") return operations.refill();
  if (name == "churn") return operations.churn(std::stoul(value));
  if (name == "move") {
    const auto spacings = read_array<double>(points_file.string() + ".spacings");
    return operations.move(spacings, std::stod(value), *make_library(options));
  }
  if (name == "move-to") return operations.move_to(read_points(value));
  if (name == "segment") return operations.insert_segment(parse_segment(value));
  if (name == "constrain") return operations.constrain(segments_beside(points_file));
  if (name == "refine") return operations.refine(segments_beside(points_file), parse_goals(value));
  if (name == "quality") {
    return operations.quality(segments_beside(points_file), parse_goals(value));
  }
  return perform_on_mesh(operations, operation);
}

void print_list(const char* name, const std::vector<double>& values) {
  std::cout << ", \"" << name << "\": [";
  for (std::size_t i = 0; i < values.size(); ++i) std::cout << (i ? ", " : "") << values[i];
  std::cout << "]";
}

void print_result(const Result& result) {
  const auto [seconds, done, planned] = result.timing;
  std::cout.precision(15);
  std::cout << "{\"nanoseconds\": " << 1e9 * seconds / std::max<std::size_t>(done, 1)
            << ", \"seconds\": " << seconds << ", \"done\": " << done
            << ", \"planned\": " << planned << ", \"peak_bytes\": " << result.peak_bytes
            << ", \"triangles\": " << result.census.triangles
            << ", \"thin_triangles\": " << result.census.thin_triangles
            << ", \"area\": " << result.census.area
            << ", \"rebuild_seconds\": " << result.rebuild_seconds;
  print_list("resident_bytes", result.resident_bytes);
  print_list("checks", result.checks);
  // Flushed, since the watchdog may end the process during the next operation.
  std::cout << "}" << std::endl;
}

void run(const std::filesystem::path& points_file, const std::vector<Argument>& arguments) {
  LibraryOptions options{.integers = points_file.extension() == ".integers"};
  Limits limits;
  std::vector<Argument> requested;
  for (const Argument& argument : arguments) {
    if (argument.name == "--threads") {
      options.threads = std::stoul(argument.value);
    } else if (argument.name == "--limit") {
      limits.seconds = std::stod(argument.value);
    } else if (argument.name == "--query-limit") {
      limits.query_seconds = std::stod(argument.value);
    } else if (argument.name == "--no-simd") {
      options.simd = false;
    } else if (argument.name == "--no-auto-reorder") {
      options.auto_reorder = false;
    } else if (argument.name == "--reserve") {
      options.reserve = true;
    } else {
      requested.push_back(argument);
    }
  }

  const std::vector<Point> points = read_points(points_file);
  const std::unique_ptr<Library> library = make_library(options);
  Operations operations(*library, points, limits);
  for (const Argument& operation : requested) {
    print_result(perform(operations, operation, points_file, options));
  }
}

}  // namespace

int main(int count, char** words) {
  if (count < 3) {
    std::cerr << usage;
    return EXIT_FAILURE;
  }
  try {
    run(words[1], std::vector<Argument>(words + 2, words + count));
  } catch (const std::exception& error) {
    std::cerr << "error: " << error.what() << "\n";
    return EXIT_FAILURE;
  }
}

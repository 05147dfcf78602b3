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

POINTS and QUERIES are files of x, y pairs of native doubles. A name that ends in
".integers" selects the integer kernel. Each operation prints one line of JSON.
The last three read pairs of native 32-bit indices from POINTS with the ending ".segments".

options:     --threads=N  --limit=SECONDS  --query-limit=SECONDS
operations:  batch  small=SET_SIZE  insert  remove=SHARE  churn=LAPS
             locate=QUERIES  locate-many=QUERIES  nearest=QUERIES  segment=FROM,TO
             constrain  refine=DEGREES[,AREA]  quality=DEGREES[,AREA]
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

Result perform(Operations& operations, const Argument& operation,
               const std::filesystem::path& points_file) {
  const auto& [name, value] = operation;
  if (name == "batch") return operations.batch();
  if (name == "small") return operations.small(std::stoul(value));
  if (name == "insert") return operations.insert();
  if (name == "remove") return operations.remove(std::stod(value));
  if (name == "churn") return operations.churn(std::stoul(value));
  if (name == "locate") return operations.locate(read_points(value));
  if (name == "locate-many") return operations.locate_many(read_points(value));
  if (name == "nearest") return operations.nearest(read_points(value));
  if (name == "segment") return operations.insert_segment(parse_segment(value));
  if (name == "constrain") return operations.constrain(segments_beside(points_file));
  if (name == "refine") return operations.refine(segments_beside(points_file), parse_goals(value));
  if (name == "quality") {
    return operations.quality(segments_beside(points_file), parse_goals(value));
  }
  throw std::runtime_error("unknown argument " + name);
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
            << ", \"area\": " << result.census.area;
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
    } else {
      requested.push_back(argument);
    }
  }

  const std::vector<Point> points = read_points(points_file);
  const std::unique_ptr<Library> library = make_library(options);
  Operations operations(*library, points, limits);
  for (const Argument& operation : requested) {
    print_result(perform(operations, operation, points_file));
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

#include "point_file.h"

#include <ctype.h>
#include <errno.h>
#include <math.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

enum { KEPT_NUMBERS = 3 };

typedef struct reader {
  char* rest; /* the text not yet read */
  size_t line_number;
  const char* line; /* the current line, without its comment */
  double numbers[KEPT_NUMBERS];
  size_t number_count; /* 0 if the line holds anything but numbers */
  double first_number; /* of the first point of a numbered file */
  int is_misnumbered;  /* whether the later points fail to count on from it */
} reader;

/* Returns the bytes with a NUL after them, or NULL. It reads in steps, so that pipes work too. */
static char* read_bytes(FILE* file, size_t* size) {
  char* bytes = NULL;
  *size = 0;
  for (size_t capacity = 1 << 16;; capacity *= 2) {
    char* grown = realloc(bytes, capacity);
    if (grown == NULL) break;
    bytes = grown;
    *size += fread(bytes + *size, 1, capacity - *size, file);
    if (ferror(file)) break;
    if (*size < capacity) {
      bytes[*size] = '\0';
      return bytes;
    }
  }
  free(bytes);
  return NULL;
}

/* Drops a byte-order mark and narrows UTF-16, as only ASCII matters here. Returns the new size. */
static size_t decode_in_place(char* text, size_t size) {
  const int big_endian = strncmp(text, "\xFE\xFF", 2) == 0;
  if (strncmp(text, "\xEF\xBB\xBF", 3) == 0) memset(text, ' ', 3);
  if (!big_endian && strncmp(text, "\xFF\xFE", 2) != 0) return size;
  size_t length = 0;
  for (size_t i = 2; i + 1 < size; i += 2) {
    text[length++] = text[i + !big_endian] == 0 ? text[i + big_endian] : '?';
  }
  text[length] = '\0';
  return length;
}

static const char* skip_blanks(const char* text) { return text + strspn(text, " \t"); }

/* All separators of a line must be alike, so that "1,5 2,5" is not taken for four numbers. */
static size_t parse_numbers(const char* text, double* numbers) {
  char first_separator = '\0';
  for (size_t count = 0;; count++) {
    char* end;
    const double number = strtod(text, &end);
    if (end == text) return 0;
    if (count < KEPT_NUMBERS) numbers[count] = number;
    text = skip_blanks(end);
    if (*text == '\0') return count + 1;
    const char separator = *text == ',' || *text == ';' ? *text++ : ' ';
    if (count == 0) first_separator = separator;
    if (text == end || separator != first_separator) return 0;
  }
}

/* Moves to the next line that is not blank. Returns 0 at the end of the text. */
static int next_line(reader* input) {
  while (*input->rest != '\0') {
    char *line = input->rest, *end = line + strcspn(line, "\r\n");
    input->rest = end + (end[0] != '\0') + (end[0] == '\r' && end[1] == '\n');
    input->line_number++;
    *end = '\0';
    line[strcspn(line, "#")] = '\0';
    input->line = skip_blanks(line);
    if (*input->line != '\0') {
      input->number_count = parse_numbers(input->line, input->numbers);
      return 1;
    }
  }
  input->line = "";
  return 0;
}

/* This and the readers below return NULL, or what is wrong with the current line. */
static const char* append(point_list* points, const double* xy) {
  if (!isfinite(xy[0]) || !isfinite(xy[1])) return "a coordinate is not finite";
  const int is_full = (points->count & (points->count + 1)) == 0; /* at 0, 1, 3, 7, ... */
  if (is_full) {
    double* grown = realloc(points->xy, (2 * points->count + 1) * 2 * sizeof(double));
    if (grown == NULL) return "out of memory";
    points->xy = grown;
  }
  memcpy(&points->xy[2 * points->count++], xy, 2 * sizeof(double));
  return NULL;
}

static const char* read_pairs(reader* input, point_list* points) {
  const char* fault = NULL;
  while (fault == NULL && next_line(input)) {
    if (input->number_count != 2) {
      return "expected two plain numbers, such as 1.5 -2 (start a heading with #)";
    }
    fault = append(points, input->numbers);
  }
  return fault;
}

static int is_count(double number) {
  return number >= 0 && number <= UINT32_MAX && number == floor(number);
}

static const char* read_numbered_points(reader* input, point_list* points) {
  if (!next_line(input) || input->number_count < 2 || input->numbers[1] != 2 ||
      !is_count(input->numbers[0])) {
    return "expected the number of points, then the dimension 2";
  }
  const double promised = input->numbers[0];
  if (promised == 0) return "this file lists no points: give its .node file instead";
  const char* fault = NULL;
  size_t columns = 0;
  while (fault == NULL && (double)points->count < promised) {
    if (!next_line(input)) return "the file ends before its last point";
    if (points->count == 0) {
      columns = input->number_count;
      input->first_number = input->numbers[0];
    }
    input->is_misnumbered |= input->numbers[0] != input->first_number + (double)points->count;
    if (columns < 3) return "expected a point's number, x and y";
    if (input->number_count != columns) return "expected as many numbers as the first point has";
    fault = append(points, input->numbers + 1);
  }
  return fault;
}

static const char* read_segments(reader* input, outline* shape) {
  if (!next_line(input) || input->number_count < 1 || input->number_count > 2 ||
      !is_count(input->numbers[0])) {
    return "expected the number of segments";
  }
  if (input->is_misnumbered) return "segments need the points above to be numbered in order";
  const size_t promised = (size_t)input->numbers[0];
  if (promised > strlen(input->rest)) return "the file ends before its last segment";
  shape->ends = calloc(promised + 1, 2 * sizeof *shape->ends);
  if (shape->ends == NULL) return "out of memory";
  for (; shape->segment_count < promised; shape->segment_count++) {
    if (!next_line(input)) return "the file ends before its last segment";
    if (input->number_count < 3) return "expected a segment's number and its two ends";
    for (size_t end = 0; end < 2; end++) {
      const double index = input->numbers[1 + end] - input->first_number;
      if (!is_count(index) || index >= (double)shape->points.count) return "there is no such point";
      shape->ends[2 * shape->segment_count + end] = (uint32_t)index;
    }
  }
  return NULL;
}

static const char* read_holes(reader* input, point_list* holes) {
  if (!next_line(input)) return NULL;
  if (input->number_count != 1 || !is_count(input->numbers[0])) {
    return "expected the number of holes";
  }
  const double promised = input->numbers[0];
  const char* fault = NULL;
  while (fault == NULL && (double)holes->count < promised) {
    if (!next_line(input)) return "the file ends before its last hole";
    if (input->number_count != 3) return "expected a hole's number, x and y";
    fault = append(holes, input->numbers + 1);
  }
  return fault;
}

typedef enum layout { PAIRS, NUMBERED_POINTS, WHOLE_OUTLINE } layout;

static const char* read_sections(reader* input, layout sections, outline* shape) {
  if (sections == PAIRS) return read_pairs(input, &shape->points);
  const char* fault = read_numbered_points(input, &shape->points);
  if (fault != NULL || sections == NUMBERED_POINTS) return fault;
  fault = read_segments(input, shape);
  return fault != NULL ? fault : read_holes(input, &shape->holes);
}

static int has_extension(const char* path, const char* extension) {
  const char* tail = strrchr(path, '.');
  if (tail == NULL) return 0;
  for (; *tail != '\0' && tolower((unsigned char)*tail) == *extension; tail++) extension++;
  return *tail == '\0' && *extension == '\0';
}

static int parse_text(const char* path, char* text, size_t size, layout sections, outline* shape) {
  if (memchr(text, '\0', decode_in_place(text, size)) != NULL) {
    fprintf(stderr, "%s: not a text file; if it is packed, unpack it first\n", path);
    return 0;
  }
  reader input = {.rest = text};
  const char* fault = read_sections(&input, sections, shape);
  if (fault == NULL) return 1;
  fprintf(stderr, "%s:%zu: %s\n  %.70s\n", path, input.line_number, fault, input.line);
  free_outline(shape);
  return 0;
}

static int read_file(const char* path, layout sections, outline* shape) {
  *shape = (outline){0};
  size_t size = 0;
  FILE* file = fopen(path, "rb");
  char* text = file == NULL ? NULL : read_bytes(file, &size);
  if (text == NULL) fprintf(stderr, "%s: %s\n", path, strerror(errno));
  if (file != NULL) fclose(file);
  const int is_read = text != NULL && parse_text(path, text, size, sections, shape);
  free(text);
  return is_read;
}

int read_point_file(const char* path, point_list* points) {
  const int is_numbered = has_extension(path, ".poly") || has_extension(path, ".node");
  outline shape;
  const int is_read = read_file(path, is_numbered ? NUMBERED_POINTS : PAIRS, &shape);
  *points = shape.points;
  return is_read;
}

int read_outline_file(const char* path, outline* shape) {
  return read_file(path, WHOLE_OUTLINE, shape);
}

void free_outline(outline* shape) {
  free(shape->points.xy);
  free(shape->ends);
  free(shape->holes.xy);
  *shape = (outline){0};
}

/* Saving and loading when memory runs out, and the memory that forged bytes can ask for. */
#include <string.h>

#include "failing_allocator.h"
#include "sample.h"
#include "starvation.h"

static unsigned char bytes[sizeof SAMPLE];

static delhier_mesh* sample(void) {
  delhier_mesh* mesh = NULL;
  CHECK_OK(TWIN(delhier_from_bytes)(SAMPLE, sizeof SAMPLE, &mesh));
  return mesh;
}

static delhier_status save(delhier_mesh* mesh) {
  const delhier_status status = delhier_to_bytes(mesh, bytes, sizeof bytes, NULL);
  CHECK(status != DELHIER_OK || memcmp(bytes, SAMPLE, sizeof bytes) == 0);
  return status;
}

static delhier_status load(delhier_mesh* other) {
  delhier_mesh* mesh = other;
  const delhier_status status = TWIN(delhier_from_bytes)(SAMPLE, sizeof SAMPLE, &mesh);
  CHECK_EQUAL(mesh != NULL, status == DELHIER_OK);
  if (mesh != NULL) CHECK_OK(delhier_validate(mesh, NULL));
  delhier_destroy(mesh);
  return status;
}

static void each_allocation_may_fail(void) {
  CHECK(starve_each_allocation(sample, save) > 2);
  CHECK(starve_each_allocation(sample, load) > 10);
}

static void put_word(size_t at, uint32_t word) {
  for (size_t i = 0; i < 4; i++) bytes[at + i] = (unsigned char)(word >> 8 * i);
}

/* From its definition, so that this also checks which checksum the format has. */
static void mend_checksum(void) {
  static uint32_t table[256];
  for (uint32_t i = 0; i < 256 && table[255] == 0; i++) {
    table[i] = i;
    for (int bit = 0; bit < 8; bit++) table[i] = table[i] >> 1 ^ (table[i] & 1) * 0xedb88320;
  }
  uint32_t sum = UINT32_MAX;
  for (size_t at = 0; at + 4 < sizeof bytes; at++) sum = sum >> 8 ^ table[(sum ^ bytes[at]) & 255];
  put_word(sizeof bytes - 4, ~sum);
}

static void no_huge_number_costs_memory(void) {
  const uint32_t huge[] = {1 << 20, UINT32_MAX - 1};
  const long live_before = live_allocations();
  size_t loaded = 0, newer = 0;
  for (size_t at = 0; at < sizeof bytes; at += 4) {
    for (size_t i = 0; i < LENGTH(huge); i++) {
      memcpy(bytes, SAMPLE, sizeof bytes);
      put_word(at, huge[i]);
      mend_checksum();
      delhier_mesh* mesh = NULL;
      const size_t before = requested_bytes();
      const delhier_status status = TWIN(delhier_from_bytes)(bytes, sizeof bytes, &mesh);
      CHECK(requested_bytes() - before < 16 * sizeof bytes);
      CHECK(status == DELHIER_ERROR_BAD_BYTES || status == DELHIER_ERROR_NEWER_FORMAT ||
            delhier_validate(mesh, NULL) == DELHIER_OK);
      loaded += status == DELHIER_OK;
      newer += status == DELHIER_ERROR_NEWER_FORMAT;
      delhier_destroy(mesh);
    }
  }
  CHECK(loaded > 20 && newer == LENGTH(huge));
  CHECK_EQUAL(live_allocations(), live_before);
}

int main(void) {
  RUN(each_allocation_may_fail);
  RUN(no_huge_number_costs_memory);
  return 0;
}

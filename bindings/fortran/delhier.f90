! delhier for Fortran 2018. delhier.h is the manual, and has the same names.  MIT OR Apache-2.0.
! Generated from it by bindings/fortran/generate.py; edit that, or delhier.f90.in.
!
! Ids          count from 0. Integers are signed, so DELHIER_NONE and SIZE_MAX are both -1.
! Handles      Meshes, options and goals are type(c_ptr). c_null_ptr stands for the defaults.
! NULL         Leave out an optional argument where C would pass NULL.
! Arrays       may have any rank: corners(3, n), xy(2, n), results(columns, rows).
! Strides      are in bytes. For xy(2, n), pass xy(1, 1), xy(2, 1) and 2 * c_sizeof(xy(1, 1)).
module delhier
  use, intrinsic :: iso_c_binding
  implicit none

  integer(c_int32_t), parameter :: DELHIER_NONE = -1
  integer(c_int32_t), parameter :: DELHIER_MAX_VERTICES = 536870912
  integer(c_int32_t), parameter :: DELHIER_MAX_INTEGER = 16777216
  integer(c_int32_t), parameter :: DELHIER_METHOD_AUTO = 0
  integer(c_int32_t), parameter :: DELHIER_METHOD_WALK = 1
  integer(c_int32_t), parameter :: DELHIER_METHOD_MSZ = 2
  integer(c_int32_t), parameter :: DELHIER_METHOD_HIERARCHY = 3
  integer(c_int32_t), parameter :: DELHIER_METHOD_HIERARCHY_MSZ = 4
  integer(c_int32_t), parameter :: DELHIER_DESCENT_NEAREST_CORNER = 0
  integer(c_int32_t), parameter :: DELHIER_DESCENT_NEAREST_VERTEX = 1
  integer(c_int32_t), parameter :: DELHIER_TIES_BY_COORDINATES = 0
  integer(c_int32_t), parameter :: DELHIER_TIES_BY_INSERTION_ORDER = 1
  integer(c_int32_t), parameter :: DELHIER_OUTSIDE = 0
  integer(c_int32_t), parameter :: DELHIER_IN_TRIANGLE = 1
  integer(c_int32_t), parameter :: DELHIER_ON_EDGE = 2
  integer(c_int32_t), parameter :: DELHIER_ON_VERTEX = 3
  integer(c_int32_t), parameter :: DELHIER_CROSSINGS_REFUSE = 0
  integer(c_int32_t), parameter :: DELHIER_CROSSINGS_SPLIT = 1
  integer(c_int32_t), parameter :: DELHIER_FILL_HULL = 0
  integer(c_int32_t), parameter :: DELHIER_FILL_ENCLOSED = 1
  integer(c_int32_t), parameter :: DELHIER_FILL_ODD_DEPTH = 2
  integer(c_int32_t), parameter :: DELHIER_FILL_EVEN_ODD = 3
  integer(c_int32_t), parameter :: DELHIER_FILL_NON_ZERO = 4
  integer(c_int32_t), parameter :: DELHIER_PROTECT_NOTHING = 0
  integer(c_int32_t), parameter :: DELHIER_PROTECT_BOUNDARY = 1
  integer(c_int32_t), parameter :: DELHIER_PROTECT_SEGMENTS = 2
  integer(c_int32_t), parameter :: DELHIER_SCHEME_BARYCENTRIC = 0
  integer(c_int32_t), parameter :: DELHIER_SCHEME_NATURAL_NEIGHBOR = 1
  integer(c_int32_t), parameter :: DELHIER_OK = 0
  integer(c_int32_t), parameter :: DELHIER_DONE = 1
  integer(c_int32_t), parameter :: DELHIER_ERROR_NULL_ARGUMENT = 2
  integer(c_int32_t), parameter :: DELHIER_ERROR_WRONG_COORDINATES = 3
  integer(c_int32_t), parameter :: DELHIER_ERROR_OUT_OF_RANGE = 4
  integer(c_int32_t), parameter :: DELHIER_ERROR_NOT_FINITE = 5
  integer(c_int32_t), parameter :: DELHIER_ERROR_NO_SUCH_VERTEX = 6
  integer(c_int32_t), parameter :: DELHIER_ERROR_NO_SUCH_TRIANGLE = 7
  integer(c_int32_t), parameter :: DELHIER_ERROR_BAD_OPTION = 8
  integer(c_int32_t), parameter :: DELHIER_ERROR_SHORT_BUFFER = 9
  integer(c_int32_t), parameter :: DELHIER_ERROR_TOO_MANY_POINTS = 10
  integer(c_int32_t), parameter :: DELHIER_ERROR_OUT_OF_MEMORY = 11
  integer(c_int32_t), parameter :: DELHIER_ERROR_OCCUPIED = 12
  integer(c_int32_t), parameter :: DELHIER_ERROR_EMPTY_MESH = 13
  integer(c_int32_t), parameter :: DELHIER_ERROR_STALE_CURSOR = 14
  integer(c_int32_t), parameter :: DELHIER_ERROR_BAD_ARRAY = 15
  integer(c_int32_t), parameter :: DELHIER_ERROR_INVALID_MESH = 16
  integer(c_int32_t), parameter :: DELHIER_ERROR_INTERNAL = 17
  integer(c_int32_t), parameter :: DELHIER_ERROR_NO_SUCH_SEGMENT = 18
  integer(c_int32_t), parameter :: DELHIER_ERROR_SEGMENTS_CROSS = 19
  integer(c_int32_t), parameter :: DELHIER_ERROR_PINNED = 20
  integer(c_int32_t), parameter :: DELHIER_ERROR_CANCELLED = 21
  integer(c_int32_t), parameter :: DELHIER_ERROR_BUSY = 22
  integer(c_int32_t), parameter :: DELHIER_ERROR_TOO_FEW_POINTS = 23
  integer(c_int32_t), parameter :: DELHIER_ERROR_HAS_SEGMENTS = 24
  integer(c_int32_t), parameter :: DELHIER_ERROR_TOO_FEW_VALUES = 25
  integer(c_int32_t), parameter :: DELHIER_ERROR_NOT_TRACKING = 26
  integer(c_int32_t), parameter :: DELHIER_ERROR_NO_SUCH_POLYGON = 27
  integer(c_int32_t), parameter :: DELHIER_ERROR_PART_OF_POLYGON = 28
  integer(c_int32_t), parameter :: DELHIER_ERROR_BAD_BYTES = 29
  integer(c_int32_t), parameter :: DELHIER_ERROR_NEWER_FORMAT = 30
  integer(c_int32_t), parameter :: DELHIER_ERROR_COMMUNICATION = 31

  type, bind(c) :: delhier_location
    integer(c_int32_t) :: kind
    integer(c_int32_t) :: triangle
    integer(c_int32_t) :: vertices(3)
  end type

  type, bind(c) :: delhier_cursor
    integer(c_int64_t) :: revision
    integer(c_int64_t) :: next
  end type

  type, bind(c) :: delhier_segment_fault
    integer(c_size_t) :: index
    integer(c_size_t) :: crossed_index
    integer(c_int32_t) :: crossed_segment
  end type

  type, bind(c) :: delhier_piece
    integer(c_int32_t) :: ends(2)
    integer(c_int32_t) :: segment
    integer(c_int32_t) :: marker
  end type

  type, bind(c) :: delhier_new_vertex
    integer(c_int32_t) :: vertex
    integer(c_int32_t) :: parents(3)
    real(c_double) :: weights(3)
  end type

  type, bind(c) :: delhier_region
    integer(c_int32_t) :: label
    integer(c_int32_t) :: is_outside
    real(c_double) :: max_area
  end type

  type, bind(c) :: delhier_ring
    integer(c_size_t) :: first
    integer(c_size_t) :: length
    integer(c_int32_t) :: is_hole
    integer(c_int32_t) :: site
  end type

  type, bind(c) :: delhier_refine_report
    integer(c_size_t) :: added
    integer(c_size_t) :: bad
    integer(c_size_t) :: at_sharp_corners
    integer(c_size_t) :: at_protected_segments
    integer(c_size_t) :: at_precision_limit
    integer(c_size_t) :: beyond_reach
    integer(c_size_t) :: unfinished
  end type

  type, bind(c) :: delhier_quality_report
    integer(c_size_t) :: triangles
    real(c_double) :: min_angle
    real(c_double) :: max_angle
    real(c_double) :: mean_min_angle
    real(c_double) :: min_area
    real(c_double) :: max_area
    real(c_double) :: total_area
    real(c_double) :: min_edge
    real(c_double) :: max_edge
    integer(c_size_t) :: histogram(36)
  end type

  type, bind(c) :: delhier_weight
    integer(c_int32_t) :: vertex
    real(c_double) :: weight
  end type

  type, bind(c) :: delhier_query_options
    real(c_double) :: tolerance
    real(c_double) :: max_length
    integer(c_int32_t) :: extrapolate
  end type

  type, bind(c) :: delhier_passage
    integer(c_int32_t) :: triangle
    real(c_double) :: enter
    real(c_double) :: leave
  end type

  type, bind(c) :: delhier_message
    type(c_ptr) :: data
    integer(c_size_t) :: size
    integer(c_int32_t) :: peer
    integer(c_int32_t) :: is_outgoing
    integer(c_int64_t) :: scratch
  end type

  abstract interface
    function delhier_size_function(user, xy, vertices, area) bind(c)
      import
      type(c_ptr), value :: user
      real(c_double), intent(in) :: xy(*)
      integer(c_int32_t), intent(in) :: vertices(*)
      real(c_double), value :: area
      integer(c_int) :: delhier_size_function
    end function

    function delhier_progress_function(user, added, waiting) bind(c)
      import
      type(c_ptr), value :: user
      integer(c_size_t), value :: added
      integer(c_size_t), value :: waiting
      integer(c_int) :: delhier_progress_function
    end function

    subroutine delhier_curve_function(user, segment, marker, ends, xy) bind(c)
      import
      type(c_ptr), value :: user
      integer(c_int32_t), value :: segment
      integer(c_int32_t), value :: marker
      real(c_double), intent(in) :: ends(*)
      real(c_double), intent(inout) :: xy(*)
    end subroutine

    function delhier_agree_function(user, status) bind(c)
      import
      type(c_ptr), value :: user
      integer(c_int32_t), value :: status
      integer(c_int32_t) :: delhier_agree_function
    end function

    function delhier_transfer_function(user, messages, message_count) bind(c)
      import
      type(c_ptr), value :: user
      type(delhier_message), intent(inout) :: messages(*)
      integer(c_size_t), value :: message_count
      integer(c_int32_t) :: delhier_transfer_function
    end function

    function delhier_unsuitable_function_f64(user, a, b, c, area) bind(c)
      import
      type(c_ptr), value :: user
      real(c_double), intent(in) :: a(*)
      real(c_double), intent(in) :: b(*)
      real(c_double), intent(in) :: c(*)
      real(c_double), value :: area
      integer(c_int) :: delhier_unsuitable_function_f64
    end function

    function delhier_unsuitable_function_f32(user, a, b, c, area) bind(c)
      import
      type(c_ptr), value :: user
      real(c_float), intent(in) :: a(*)
      real(c_float), intent(in) :: b(*)
      real(c_float), intent(in) :: c(*)
      real(c_float), value :: area
      integer(c_int) :: delhier_unsuitable_function_f32
    end function
  end interface

  interface
    function delhier_status_text(status) bind(c)
      import
      integer(c_int32_t), value :: status
      type(c_ptr) :: delhier_status_text
    end function

    function delhier_version() bind(c)
      import
      type(c_ptr) :: delhier_version
    end function

    function delhier_options_create(options) bind(c)
      import
      type(c_ptr), intent(out) :: options
      integer(c_int32_t) :: delhier_options_create
    end function

    subroutine delhier_options_destroy(options) bind(c)
      import
      type(c_ptr), value :: options
    end subroutine

    function delhier_options_set_method(options, method) bind(c)
      import
      type(c_ptr), value :: options
      integer(c_int32_t), value :: method
      integer(c_int32_t) :: delhier_options_set_method
    end function

    function delhier_options_set_threads(options, threads) bind(c)
      import
      type(c_ptr), value :: options
      integer(c_int32_t), value :: threads
      integer(c_int32_t) :: delhier_options_set_threads
    end function

    function delhier_options_set_simd(options, enabled) bind(c)
      import
      type(c_ptr), value :: options
      integer(c_int32_t), value :: enabled
      integer(c_int32_t) :: delhier_options_set_simd
    end function

    function delhier_options_set_auto_reorder(options, enabled) bind(c)
      import
      type(c_ptr), value :: options
      integer(c_int32_t), value :: enabled
      integer(c_int32_t) :: delhier_options_set_auto_reorder
    end function

    function delhier_options_set_max_levels(options, max_levels) bind(c)
      import
      type(c_ptr), value :: options
      integer(c_int32_t), value :: max_levels
      integer(c_int32_t) :: delhier_options_set_max_levels
    end function

    function delhier_options_set_alpha(options, alpha) bind(c)
      import
      type(c_ptr), value :: options
      real(c_double), value :: alpha
      integer(c_int32_t) :: delhier_options_set_alpha
    end function

    function delhier_options_set_min_hierarchy_size(options, min_hierarchy_size) bind(c)
      import
      type(c_ptr), value :: options
      integer(c_int32_t), value :: min_hierarchy_size
      integer(c_int32_t) :: delhier_options_set_min_hierarchy_size
    end function

    function delhier_options_set_min_msz_size(options, min_msz_size) bind(c)
      import
      type(c_ptr), value :: options
      integer(c_int32_t), value :: min_msz_size
      integer(c_int32_t) :: delhier_options_set_min_msz_size
    end function

    function delhier_options_set_beta(options, beta) bind(c)
      import
      type(c_ptr), value :: options
      real(c_double), value :: beta
      integer(c_int32_t) :: delhier_options_set_beta
    end function

    function delhier_options_set_seed(options, seed) bind(c)
      import
      type(c_ptr), value :: options
      integer(c_int64_t), value :: seed
      integer(c_int32_t) :: delhier_options_set_seed
    end function

    function delhier_options_set_descent(options, descent) bind(c)
      import
      type(c_ptr), value :: options
      integer(c_int32_t), value :: descent
      integer(c_int32_t) :: delhier_options_set_descent
    end function

    function delhier_options_set_tie_rule(options, tie_rule) bind(c)
      import
      type(c_ptr), value :: options
      integer(c_int32_t), value :: tie_rule
      integer(c_int32_t) :: delhier_options_set_tie_rule
    end function

    function delhier_create_i32(options, mesh) bind(c)
      import
      type(c_ptr), value :: options
      type(c_ptr), intent(out) :: mesh
      integer(c_int32_t) :: delhier_create_i32
    end function

    function delhier_create_f64(options, mesh) bind(c)
      import
      type(c_ptr), value :: options
      type(c_ptr), intent(out) :: mesh
      integer(c_int32_t) :: delhier_create_f64
    end function

    subroutine delhier_destroy(mesh) bind(c)
      import
      type(c_ptr), value :: mesh
    end subroutine

    function delhier_clone(mesh, copy) bind(c)
      import
      type(c_ptr), value :: mesh
      type(c_ptr), intent(out) :: copy
      integer(c_int32_t) :: delhier_clone
    end function

    function delhier_clear(mesh) bind(c)
      import
      type(c_ptr), value :: mesh
      integer(c_int32_t) :: delhier_clear
    end function

    function delhier_reserve(mesh, total) bind(c)
      import
      type(c_ptr), value :: mesh
      integer(c_size_t), value :: total
      integer(c_int32_t) :: delhier_reserve
    end function

    function delhier_reorder(mesh) bind(c)
      import
      type(c_ptr), value :: mesh
      integer(c_int32_t) :: delhier_reorder
    end function

    function delhier_insert_i32(mesh, x, y, vertex, is_new) bind(c)
      import
      type(c_ptr), value :: mesh
      integer(c_int32_t), value :: x
      integer(c_int32_t), value :: y
      integer(c_int32_t), intent(out), optional :: vertex
      integer(c_int32_t), intent(out), optional :: is_new
      integer(c_int32_t) :: delhier_insert_i32
    end function

    function delhier_insert_f64(mesh, x, y, vertex, is_new) bind(c)
      import
      type(c_ptr), value :: mesh
      real(c_double), value :: x
      real(c_double), value :: y
      integer(c_int32_t), intent(out), optional :: vertex
      integer(c_int32_t), intent(out), optional :: is_new
      integer(c_int32_t) :: delhier_insert_f64
    end function

    function delhier_insert_many_i32(mesh, x, y, stride, count, vertices) bind(c)
      import
      type(c_ptr), value :: mesh
      integer(c_int32_t), intent(in) :: x(*)
      integer(c_int32_t), intent(in) :: y(*)
      integer(c_size_t), value :: stride
      integer(c_size_t), value :: count
      integer(c_int32_t), intent(inout), optional :: vertices(*)
      integer(c_int32_t) :: delhier_insert_many_i32
    end function

    function delhier_insert_many_f64(mesh, x, y, stride, count, vertices) bind(c)
      import
      type(c_ptr), value :: mesh
      real(c_double), intent(in) :: x(*)
      real(c_double), intent(in) :: y(*)
      integer(c_size_t), value :: stride
      integer(c_size_t), value :: count
      integer(c_int32_t), intent(inout), optional :: vertices(*)
      integer(c_int32_t) :: delhier_insert_many_f64
    end function

    function delhier_check_points_i32(x, y, stride, count, bad_index) bind(c)
      import
      integer(c_int32_t), intent(in) :: x(*)
      integer(c_int32_t), intent(in) :: y(*)
      integer(c_size_t), value :: stride
      integer(c_size_t), value :: count
      integer(c_size_t), intent(inout), optional :: bad_index
      integer(c_int32_t) :: delhier_check_points_i32
    end function

    function delhier_check_points_f64(x, y, stride, count, bad_index) bind(c)
      import
      real(c_double), intent(in) :: x(*)
      real(c_double), intent(in) :: y(*)
      integer(c_size_t), value :: stride
      integer(c_size_t), value :: count
      integer(c_size_t), intent(inout), optional :: bad_index
      integer(c_int32_t) :: delhier_check_points_f64
    end function

    function delhier_move_i32(mesh, vertex, x, y) bind(c)
      import
      type(c_ptr), value :: mesh
      integer(c_int32_t), value :: vertex
      integer(c_int32_t), value :: x
      integer(c_int32_t), value :: y
      integer(c_int32_t) :: delhier_move_i32
    end function

    function delhier_move_f64(mesh, vertex, x, y) bind(c)
      import
      type(c_ptr), value :: mesh
      integer(c_int32_t), value :: vertex
      real(c_double), value :: x
      real(c_double), value :: y
      integer(c_int32_t) :: delhier_move_f64
    end function

    function delhier_move_many_i32(mesh, vertices, x, y, stride, count, bad_index) bind(c)
      import
      type(c_ptr), value :: mesh
      integer(c_int32_t), intent(in) :: vertices(*)
      integer(c_int32_t), intent(in) :: x(*)
      integer(c_int32_t), intent(in) :: y(*)
      integer(c_size_t), value :: stride
      integer(c_size_t), value :: count
      integer(c_size_t), intent(inout), optional :: bad_index
      integer(c_int32_t) :: delhier_move_many_i32
    end function

    function delhier_move_many_f64(mesh, vertices, x, y, stride, count, bad_index) bind(c)
      import
      type(c_ptr), value :: mesh
      integer(c_int32_t), intent(in) :: vertices(*)
      real(c_double), intent(in) :: x(*)
      real(c_double), intent(in) :: y(*)
      integer(c_size_t), value :: stride
      integer(c_size_t), value :: count
      integer(c_size_t), intent(inout), optional :: bad_index
      integer(c_int32_t) :: delhier_move_many_f64
    end function

    function delhier_remove(mesh, vertex) bind(c)
      import
      type(c_ptr), value :: mesh
      integer(c_int32_t), value :: vertex
      integer(c_int32_t) :: delhier_remove
    end function

    function delhier_remove_many(mesh, vertices, count, bad_index) bind(c)
      import
      type(c_ptr), value :: mesh
      integer(c_int32_t), intent(in) :: vertices(*)
      integer(c_size_t), value :: count
      integer(c_size_t), intent(inout), optional :: bad_index
      integer(c_int32_t) :: delhier_remove_many
    end function

    function delhier_locate_i32(mesh, x, y, location) bind(c)
      import
      type(c_ptr), value :: mesh
      integer(c_int32_t), value :: x
      integer(c_int32_t), value :: y
      type(delhier_location), intent(out) :: location
      integer(c_int32_t) :: delhier_locate_i32
    end function

    function delhier_locate_f64(mesh, x, y, location) bind(c)
      import
      type(c_ptr), value :: mesh
      real(c_double), value :: x
      real(c_double), value :: y
      type(delhier_location), intent(out) :: location
      integer(c_int32_t) :: delhier_locate_f64
    end function

    function delhier_locate_from_i32(mesh, hint, x, y, location) bind(c)
      import
      type(c_ptr), value :: mesh
      integer(c_int32_t), value :: hint
      integer(c_int32_t), value :: x
      integer(c_int32_t), value :: y
      type(delhier_location), intent(out) :: location
      integer(c_int32_t) :: delhier_locate_from_i32
    end function

    function delhier_locate_from_f64(mesh, hint, x, y, location) bind(c)
      import
      type(c_ptr), value :: mesh
      integer(c_int32_t), value :: hint
      real(c_double), value :: x
      real(c_double), value :: y
      type(delhier_location), intent(out) :: location
      integer(c_int32_t) :: delhier_locate_from_f64
    end function

    function delhier_locate_many_i32(mesh, x, y, stride, count, locations) bind(c)
      import
      type(c_ptr), value :: mesh
      integer(c_int32_t), intent(in) :: x(*)
      integer(c_int32_t), intent(in) :: y(*)
      integer(c_size_t), value :: stride
      integer(c_size_t), value :: count
      type(delhier_location), intent(inout) :: locations(*)
      integer(c_int32_t) :: delhier_locate_many_i32
    end function

    function delhier_locate_many_f64(mesh, x, y, stride, count, locations) bind(c)
      import
      type(c_ptr), value :: mesh
      real(c_double), intent(in) :: x(*)
      real(c_double), intent(in) :: y(*)
      integer(c_size_t), value :: stride
      integer(c_size_t), value :: count
      type(delhier_location), intent(inout) :: locations(*)
      integer(c_int32_t) :: delhier_locate_many_f64
    end function

    function delhier_nearest_i32(mesh, x, y, vertex) bind(c)
      import
      type(c_ptr), value :: mesh
      integer(c_int32_t), value :: x
      integer(c_int32_t), value :: y
      integer(c_int32_t), intent(out) :: vertex
      integer(c_int32_t) :: delhier_nearest_i32
    end function

    function delhier_nearest_f64(mesh, x, y, vertex) bind(c)
      import
      type(c_ptr), value :: mesh
      real(c_double), value :: x
      real(c_double), value :: y
      integer(c_int32_t), intent(out) :: vertex
      integer(c_int32_t) :: delhier_nearest_f64
    end function

    function delhier_nearest_many_i32(mesh, x, y, stride, count, vertices) bind(c)
      import
      type(c_ptr), value :: mesh
      integer(c_int32_t), intent(in) :: x(*)
      integer(c_int32_t), intent(in) :: y(*)
      integer(c_size_t), value :: stride
      integer(c_size_t), value :: count
      integer(c_int32_t), intent(inout) :: vertices(*)
      integer(c_int32_t) :: delhier_nearest_many_i32
    end function

    function delhier_nearest_many_f64(mesh, x, y, stride, count, vertices) bind(c)
      import
      type(c_ptr), value :: mesh
      real(c_double), intent(in) :: x(*)
      real(c_double), intent(in) :: y(*)
      integer(c_size_t), value :: stride
      integer(c_size_t), value :: count
      integer(c_int32_t), intent(inout) :: vertices(*)
      integer(c_int32_t) :: delhier_nearest_many_f64
    end function

    function delhier_vertex_point_i32(mesh, vertex, x, y) bind(c)
      import
      type(c_ptr), value :: mesh
      integer(c_int32_t), value :: vertex
      integer(c_int32_t), intent(out) :: x
      integer(c_int32_t), intent(out) :: y
      integer(c_int32_t) :: delhier_vertex_point_i32
    end function

    function delhier_vertex_point_f64(mesh, vertex, x, y) bind(c)
      import
      type(c_ptr), value :: mesh
      integer(c_int32_t), value :: vertex
      real(c_double), intent(out) :: x
      real(c_double), intent(out) :: y
      integer(c_int32_t) :: delhier_vertex_point_f64
    end function

    function delhier_vertex_neighbors(mesh, vertex, neighbors, capacity, count) bind(c)
      import
      type(c_ptr), value :: mesh
      integer(c_int32_t), value :: vertex
      integer(c_int32_t), intent(inout), optional :: neighbors(*)
      integer(c_size_t), value :: capacity
      integer(c_size_t), intent(out), optional :: count
      integer(c_int32_t) :: delhier_vertex_neighbors
    end function

    function delhier_vertex_triangles(mesh, vertex, triangles, capacity, count) bind(c)
      import
      type(c_ptr), value :: mesh
      integer(c_int32_t), value :: vertex
      integer(c_int32_t), intent(inout), optional :: triangles(*)
      integer(c_size_t), value :: capacity
      integer(c_size_t), intent(out), optional :: count
      integer(c_int32_t) :: delhier_vertex_triangles
    end function

    function delhier_triangle_corners(mesh, triangle, corners) bind(c)
      import
      type(c_ptr), value :: mesh
      integer(c_int32_t), value :: triangle
      integer(c_int32_t), intent(inout) :: corners(*)
      integer(c_int32_t) :: delhier_triangle_corners
    end function

    function delhier_triangle_neighbors(mesh, triangle, neighbors) bind(c)
      import
      type(c_ptr), value :: mesh
      integer(c_int32_t), value :: triangle
      integer(c_int32_t), intent(inout) :: neighbors(*)
      integer(c_int32_t) :: delhier_triangle_neighbors
    end function

    function delhier_edge_triangles(mesh, from, to, triangles, is_edge) bind(c)
      import
      type(c_ptr), value :: mesh
      integer(c_int32_t), value :: from
      integer(c_int32_t), value :: to
      integer(c_int32_t), intent(inout) :: triangles(*)
      integer(c_int32_t), intent(out), optional :: is_edge
      integer(c_int32_t) :: delhier_edge_triangles
    end function

    function delhier_cursor_start(mesh, cursor) bind(c)
      import
      type(c_ptr), value :: mesh
      type(delhier_cursor), intent(inout) :: cursor
      integer(c_int32_t) :: delhier_cursor_start
    end function

    function delhier_cursor_next(mesh, cursor, triangle, corners) bind(c)
      import
      type(c_ptr), value :: mesh
      type(delhier_cursor), intent(inout) :: cursor
      integer(c_int32_t), intent(out), optional :: triangle
      integer(c_int32_t), intent(inout), optional :: corners(*)
      integer(c_int32_t) :: delhier_cursor_next
    end function

    function delhier_vertex_count(mesh) bind(c)
      import
      type(c_ptr), value :: mesh
      integer(c_size_t) :: delhier_vertex_count
    end function

    function delhier_edge_count(mesh) bind(c)
      import
      type(c_ptr), value :: mesh
      integer(c_size_t) :: delhier_edge_count
    end function

    function delhier_triangle_count(mesh) bind(c)
      import
      type(c_ptr), value :: mesh
      integer(c_size_t) :: delhier_triangle_count
    end function

    function delhier_hull_count(mesh) bind(c)
      import
      type(c_ptr), value :: mesh
      integer(c_size_t) :: delhier_hull_count
    end function

    function delhier_vertex_id_limit(mesh) bind(c)
      import
      type(c_ptr), value :: mesh
      integer(c_size_t) :: delhier_vertex_id_limit
    end function

    function delhier_triangle_id_limit(mesh) bind(c)
      import
      type(c_ptr), value :: mesh
      integer(c_size_t) :: delhier_triangle_id_limit
    end function

    function delhier_vertices(mesh, vertices, capacity, count) bind(c)
      import
      type(c_ptr), value :: mesh
      integer(c_int32_t), intent(inout), optional :: vertices(*)
      integer(c_size_t), value :: capacity
      integer(c_size_t), intent(out), optional :: count
      integer(c_int32_t) :: delhier_vertices
    end function

    function delhier_points_i32(mesh, xy, capacity, count) bind(c)
      import
      type(c_ptr), value :: mesh
      integer(c_int32_t), intent(inout), optional :: xy(*)
      integer(c_size_t), value :: capacity
      integer(c_size_t), intent(out), optional :: count
      integer(c_int32_t) :: delhier_points_i32
    end function

    function delhier_points_f64(mesh, xy, capacity, count) bind(c)
      import
      type(c_ptr), value :: mesh
      real(c_double), intent(inout), optional :: xy(*)
      integer(c_size_t), value :: capacity
      integer(c_size_t), intent(out), optional :: count
      integer(c_int32_t) :: delhier_points_f64
    end function

    function delhier_triangles(mesh, corners, capacity, count) bind(c)
      import
      type(c_ptr), value :: mesh
      integer(c_int32_t), intent(inout), optional :: corners(*)
      integer(c_size_t), value :: capacity
      integer(c_size_t), intent(out), optional :: count
      integer(c_int32_t) :: delhier_triangles
    end function

    function delhier_neighbors(mesh, rows, capacity, count) bind(c)
      import
      type(c_ptr), value :: mesh
      integer(c_int32_t), intent(inout), optional :: rows(*)
      integer(c_size_t), value :: capacity
      integer(c_size_t), intent(out), optional :: count
      integer(c_int32_t) :: delhier_neighbors
    end function

    function delhier_edges(mesh, ends, capacity, count) bind(c)
      import
      type(c_ptr), value :: mesh
      integer(c_int32_t), intent(inout), optional :: ends(*)
      integer(c_size_t), value :: capacity
      integer(c_size_t), intent(out), optional :: count
      integer(c_int32_t) :: delhier_edges
    end function

    function delhier_hull(mesh, vertices, capacity, count) bind(c)
      import
      type(c_ptr), value :: mesh
      integer(c_int32_t), intent(inout), optional :: vertices(*)
      integer(c_size_t), value :: capacity
      integer(c_size_t), intent(out), optional :: count
      integer(c_int32_t) :: delhier_hull
    end function

    function delhier_triangle_ids(mesh, triangles, capacity, count) bind(c)
      import
      type(c_ptr), value :: mesh
      integer(c_int32_t), intent(inout), optional :: triangles(*)
      integer(c_size_t), value :: capacity
      integer(c_size_t), intent(out), optional :: count
      integer(c_int32_t) :: delhier_triangle_ids
    end function

    function delhier_triangle_rows(mesh, rows, capacity, count) bind(c)
      import
      type(c_ptr), value :: mesh
      integer(c_int32_t), intent(inout), optional :: rows(*)
      integer(c_size_t), value :: capacity
      integer(c_size_t), intent(out), optional :: count
      integer(c_int32_t) :: delhier_triangle_rows
    end function

    function delhier_insert_segment(mesh, from, to, marker, crossings, segment, fault) &
        bind(c)
      import
      type(c_ptr), value :: mesh
      integer(c_int32_t), value :: from
      integer(c_int32_t), value :: to
      integer(c_int32_t), value :: marker
      integer(c_int32_t), value :: crossings
      integer(c_int32_t), intent(out), optional :: segment
      type(delhier_segment_fault), intent(inout), optional :: fault
      integer(c_int32_t) :: delhier_insert_segment
    end function

    function delhier_insert_segments(mesh, ends, markers, count, crossings, segments, fault) &
        bind(c)
      import
      type(c_ptr), value :: mesh
      integer(c_int32_t), intent(in) :: ends(*)
      integer(c_int32_t), intent(in), optional :: markers(*)
      integer(c_size_t), value :: count
      integer(c_int32_t), value :: crossings
      integer(c_int32_t), intent(inout), optional :: segments(*)
      type(delhier_segment_fault), intent(inout), optional :: fault
      integer(c_int32_t) :: delhier_insert_segments
    end function

    function delhier_insert_snapped_segments(mesh, ends, markers, count, crossings, &
        distance, segments, fault) bind(c)
      import
      type(c_ptr), value :: mesh
      integer(c_int32_t), intent(in) :: ends(*)
      integer(c_int32_t), intent(in), optional :: markers(*)
      integer(c_size_t), value :: count
      integer(c_int32_t), value :: crossings
      real(c_double), value :: distance
      integer(c_int32_t), intent(inout), optional :: segments(*)
      type(delhier_segment_fault), intent(inout), optional :: fault
      integer(c_int32_t) :: delhier_insert_snapped_segments
    end function

    function delhier_insert_hull_segments(mesh, marker) bind(c)
      import
      type(c_ptr), value :: mesh
      integer(c_int32_t), value :: marker
      integer(c_int32_t) :: delhier_insert_hull_segments
    end function

    function delhier_remove_segment(mesh, segment) bind(c)
      import
      type(c_ptr), value :: mesh
      integer(c_int32_t), value :: segment
      integer(c_int32_t) :: delhier_remove_segment
    end function

    function delhier_remove_segments(mesh, segments, count, bad_index) bind(c)
      import
      type(c_ptr), value :: mesh
      integer(c_int32_t), intent(in) :: segments(*)
      integer(c_size_t), value :: count
      integer(c_size_t), intent(inout), optional :: bad_index
      integer(c_int32_t) :: delhier_remove_segments
    end function

    function delhier_segment_count(mesh) bind(c)
      import
      type(c_ptr), value :: mesh
      integer(c_size_t) :: delhier_segment_count
    end function

    function delhier_segments(mesh, segments, capacity, count) bind(c)
      import
      type(c_ptr), value :: mesh
      integer(c_int32_t), intent(inout), optional :: segments(*)
      integer(c_size_t), value :: capacity
      integer(c_size_t), intent(out), optional :: count
      integer(c_int32_t) :: delhier_segments
    end function

    function delhier_segment_marker(mesh, segment, marker) bind(c)
      import
      type(c_ptr), value :: mesh
      integer(c_int32_t), value :: segment
      integer(c_int32_t), intent(out) :: marker
      integer(c_int32_t) :: delhier_segment_marker
    end function

    function delhier_segment_vertices(mesh, segment, vertices, capacity, count) bind(c)
      import
      type(c_ptr), value :: mesh
      integer(c_int32_t), value :: segment
      integer(c_int32_t), intent(inout), optional :: vertices(*)
      integer(c_size_t), value :: capacity
      integer(c_size_t), intent(out), optional :: count
      integer(c_int32_t) :: delhier_segment_vertices
    end function

    function delhier_edge_segments(mesh, from, to, segments, capacity, count) bind(c)
      import
      type(c_ptr), value :: mesh
      integer(c_int32_t), value :: from
      integer(c_int32_t), value :: to
      integer(c_int32_t), intent(inout), optional :: segments(*)
      integer(c_size_t), value :: capacity
      integer(c_size_t), intent(out), optional :: count
      integer(c_int32_t) :: delhier_edge_segments
    end function

    function delhier_pieces(mesh, pieces, capacity, count) bind(c)
      import
      type(c_ptr), value :: mesh
      type(delhier_piece), intent(inout), optional :: pieces(*)
      integer(c_size_t), value :: capacity
      integer(c_size_t), intent(out), optional :: count
      integer(c_int32_t) :: delhier_pieces
    end function

    function delhier_new_vertices(mesh, vertices, capacity, count) bind(c)
      import
      type(c_ptr), value :: mesh
      type(delhier_new_vertex), intent(inout), optional :: vertices(*)
      integer(c_size_t), value :: capacity
      integer(c_size_t), intent(out), optional :: count
      integer(c_int32_t) :: delhier_new_vertices
    end function

    function delhier_mark_regions_i32(mesh, fill, x, y, stride, count, regions) bind(c)
      import
      type(c_ptr), value :: mesh
      integer(c_int32_t), value :: fill
      integer(c_int32_t), intent(in), optional :: x(*)
      integer(c_int32_t), intent(in), optional :: y(*)
      integer(c_size_t), value :: stride
      integer(c_size_t), value :: count
      type(delhier_region), intent(in), optional :: regions(*)
      integer(c_int32_t) :: delhier_mark_regions_i32
    end function

    function delhier_mark_regions_f64(mesh, fill, x, y, stride, count, regions) bind(c)
      import
      type(c_ptr), value :: mesh
      integer(c_int32_t), value :: fill
      real(c_double), intent(in), optional :: x(*)
      real(c_double), intent(in), optional :: y(*)
      integer(c_size_t), value :: stride
      integer(c_size_t), value :: count
      type(delhier_region), intent(in), optional :: regions(*)
      integer(c_int32_t) :: delhier_mark_regions_f64
    end function

    function delhier_show_outside(mesh, show) bind(c)
      import
      type(c_ptr), value :: mesh
      integer(c_int32_t), value :: show
      integer(c_int32_t) :: delhier_show_outside
    end function

    function delhier_triangle_region(mesh, triangle, region) bind(c)
      import
      type(c_ptr), value :: mesh
      integer(c_int32_t), value :: triangle
      type(delhier_region), intent(out) :: region
      integer(c_int32_t) :: delhier_triangle_region
    end function

    function delhier_triangle_labels(mesh, labels, capacity, count) bind(c)
      import
      type(c_ptr), value :: mesh
      integer(c_int32_t), intent(inout), optional :: labels(*)
      integer(c_size_t), value :: capacity
      integer(c_size_t), intent(out), optional :: count
      integer(c_int32_t) :: delhier_triangle_labels
    end function

    function delhier_insert_polygons_i32(mesh, x, y, stride, count, ring_offsets, &
        ring_count, polygon_offsets, polygon_count, labels, cut, polygons, bad_index) bind(c)
      import
      type(c_ptr), value :: mesh
      integer(c_int32_t), intent(in) :: x(*)
      integer(c_int32_t), intent(in) :: y(*)
      integer(c_size_t), value :: stride
      integer(c_size_t), value :: count
      integer(c_size_t), intent(in) :: ring_offsets(*)
      integer(c_size_t), value :: ring_count
      integer(c_size_t), intent(in) :: polygon_offsets(*)
      integer(c_size_t), value :: polygon_count
      integer(c_int32_t), intent(in), optional :: labels(*)
      integer(c_int32_t), value :: cut
      integer(c_int32_t), intent(inout), optional :: polygons(*)
      integer(c_size_t), intent(inout), optional :: bad_index
      integer(c_int32_t) :: delhier_insert_polygons_i32
    end function

    function delhier_insert_polygons_f64(mesh, x, y, stride, count, ring_offsets, &
        ring_count, polygon_offsets, polygon_count, labels, cut, polygons, bad_index) bind(c)
      import
      type(c_ptr), value :: mesh
      real(c_double), intent(in) :: x(*)
      real(c_double), intent(in) :: y(*)
      integer(c_size_t), value :: stride
      integer(c_size_t), value :: count
      integer(c_size_t), intent(in) :: ring_offsets(*)
      integer(c_size_t), value :: ring_count
      integer(c_size_t), intent(in) :: polygon_offsets(*)
      integer(c_size_t), value :: polygon_count
      integer(c_int32_t), intent(in), optional :: labels(*)
      integer(c_int32_t), value :: cut
      integer(c_int32_t), intent(inout), optional :: polygons(*)
      integer(c_size_t), intent(inout), optional :: bad_index
      integer(c_int32_t) :: delhier_insert_polygons_f64
    end function

    function delhier_remove_polygon(mesh, polygon) bind(c)
      import
      type(c_ptr), value :: mesh
      integer(c_int32_t), value :: polygon
      integer(c_int32_t) :: delhier_remove_polygon
    end function

    function delhier_polygons(mesh, polygons, capacity, count) bind(c)
      import
      type(c_ptr), value :: mesh
      integer(c_int32_t), intent(inout), optional :: polygons(*)
      integer(c_size_t), value :: capacity
      integer(c_size_t), intent(out), optional :: count
      integer(c_int32_t) :: delhier_polygons
    end function

    function delhier_boundary(mesh, chosen, row_count, rings, ring_capacity, ring_total, &
        vertices, capacity, total) bind(c)
      import
      type(c_ptr), value :: mesh
      integer(c_int8_t), intent(in), optional :: chosen(*)
      integer(c_size_t), value :: row_count
      type(delhier_ring), intent(inout), optional :: rings(*)
      integer(c_size_t), value :: ring_capacity
      integer(c_size_t), intent(out), optional :: ring_total
      integer(c_int32_t), intent(inout), optional :: vertices(*)
      integer(c_size_t), value :: capacity
      integer(c_size_t), intent(out), optional :: total
      integer(c_int32_t) :: delhier_boundary
    end function

    function delhier_label_boundary(mesh, label, rings, ring_capacity, ring_total, vertices, &
        capacity, total) bind(c)
      import
      type(c_ptr), value :: mesh
      integer(c_int32_t), value :: label
      type(delhier_ring), intent(inout), optional :: rings(*)
      integer(c_size_t), value :: ring_capacity
      integer(c_size_t), intent(out), optional :: ring_total
      integer(c_int32_t), intent(inout), optional :: vertices(*)
      integer(c_size_t), value :: capacity
      integer(c_size_t), intent(out), optional :: total
      integer(c_int32_t) :: delhier_label_boundary
    end function

    function delhier_goals_create(goals) bind(c)
      import
      type(c_ptr), intent(out) :: goals
      integer(c_int32_t) :: delhier_goals_create
    end function

    subroutine delhier_goals_destroy(goals) bind(c)
      import
      type(c_ptr), value :: goals
    end subroutine

    function delhier_goals_set_min_angle(goals, degrees) bind(c)
      import
      type(c_ptr), value :: goals
      real(c_double), value :: degrees
      integer(c_int32_t) :: delhier_goals_set_min_angle
    end function

    function delhier_goals_set_max_area(goals, max_area) bind(c)
      import
      type(c_ptr), value :: goals
      real(c_double), value :: max_area
      integer(c_int32_t) :: delhier_goals_set_max_area
    end function

    function delhier_goals_set_conforming(goals, conforming) bind(c)
      import
      type(c_ptr), value :: goals
      integer(c_int32_t), value :: conforming
      integer(c_int32_t) :: delhier_goals_set_conforming
    end function

    function delhier_goals_set_protect(goals, protect) bind(c)
      import
      type(c_ptr), value :: goals
      integer(c_int32_t), value :: protect
      integer(c_int32_t) :: delhier_goals_set_protect
    end function

    function delhier_goals_set_budget(goals, budget) bind(c)
      import
      type(c_ptr), value :: goals
      integer(c_size_t), value :: budget
      integer(c_int32_t) :: delhier_goals_set_budget
    end function

    function delhier_goals_set_min_edge(goals, min_edge) bind(c)
      import
      type(c_ptr), value :: goals
      real(c_double), value :: min_edge
      integer(c_int32_t) :: delhier_goals_set_min_edge
    end function

    function delhier_goals_set_triangle_areas(goals, areas, count) bind(c)
      import
      type(c_ptr), value :: goals
      type(c_ptr), value :: areas
      integer(c_size_t), value :: count
      integer(c_int32_t) :: delhier_goals_set_triangle_areas
    end function

    function delhier_goals_set_edge_lengths(goals, lengths, count) bind(c)
      import
      type(c_ptr), value :: goals
      type(c_ptr), value :: lengths
      integer(c_size_t), value :: count
      integer(c_int32_t) :: delhier_goals_set_edge_lengths
    end function

    function delhier_goals_set_growth(goals, growth) bind(c)
      import
      type(c_ptr), value :: goals
      real(c_double), value :: growth
      integer(c_int32_t) :: delhier_goals_set_growth
    end function

    function delhier_goals_set_size_function(goals, function, user, is_unchanged) bind(c)
      import
      type(c_ptr), value :: goals
      procedure(delhier_size_function), optional :: function
      type(c_ptr), value :: user
      integer(c_int32_t), value :: is_unchanged
      integer(c_int32_t) :: delhier_goals_set_size_function
    end function

    function delhier_goals_set_progress_function(goals, function, user) bind(c)
      import
      type(c_ptr), value :: goals
      procedure(delhier_progress_function), optional :: function
      type(c_ptr), value :: user
      integer(c_int32_t) :: delhier_goals_set_progress_function
    end function

    function delhier_goals_set_curve_function(goals, function, user) bind(c)
      import
      type(c_ptr), value :: goals
      procedure(delhier_curve_function), optional :: function
      type(c_ptr), value :: user
      integer(c_int32_t) :: delhier_goals_set_curve_function
    end function

    function delhier_goals_set_smoothing_passes(goals, passes) bind(c)
      import
      type(c_ptr), value :: goals
      integer(c_size_t), value :: passes
      integer(c_int32_t) :: delhier_goals_set_smoothing_passes
    end function

    function delhier_refine(mesh, goals, report) bind(c)
      import
      type(c_ptr), value :: mesh
      type(c_ptr), value :: goals
      type(delhier_refine_report), intent(out), optional :: report
      integer(c_int32_t) :: delhier_refine
    end function

    function delhier_count_at_min_edge(report) bind(c)
      import
      type(delhier_refine_report), intent(in) :: report
      integer(c_size_t) :: delhier_count_at_min_edge
    end function

    function delhier_smooth(mesh, goals, total) bind(c)
      import
      type(c_ptr), value :: mesh
      type(c_ptr), value :: goals
      integer(c_size_t), intent(out), optional :: total
      integer(c_int32_t) :: delhier_smooth
    end function

    function delhier_smooth_vertices(mesh, vertices, count, goals, total) bind(c)
      import
      type(c_ptr), value :: mesh
      integer(c_int32_t), intent(in) :: vertices(*)
      integer(c_size_t), value :: count
      type(c_ptr), value :: goals
      integer(c_size_t), intent(out), optional :: total
      integer(c_int32_t) :: delhier_smooth_vertices
    end function

    function delhier_moved_vertices(mesh, vertices, capacity, count) bind(c)
      import
      type(c_ptr), value :: mesh
      type(delhier_new_vertex), intent(inout), optional :: vertices(*)
      integer(c_size_t), value :: capacity
      integer(c_size_t), intent(out), optional :: count
      integer(c_int32_t) :: delhier_moved_vertices
    end function

    function delhier_quality(mesh, report) bind(c)
      import
      type(c_ptr), value :: mesh
      type(delhier_quality_report), intent(out) :: report
      integer(c_int32_t) :: delhier_quality
    end function

    function delhier_k_nearest_i32(mesh, x, y, k, vertices) bind(c)
      import
      type(c_ptr), value :: mesh
      integer(c_int32_t), value :: x
      integer(c_int32_t), value :: y
      integer(c_size_t), value :: k
      integer(c_int32_t), intent(inout) :: vertices(*)
      integer(c_int32_t) :: delhier_k_nearest_i32
    end function

    function delhier_k_nearest_f64(mesh, x, y, k, vertices) bind(c)
      import
      type(c_ptr), value :: mesh
      real(c_double), value :: x
      real(c_double), value :: y
      integer(c_size_t), value :: k
      integer(c_int32_t), intent(inout) :: vertices(*)
      integer(c_int32_t) :: delhier_k_nearest_f64
    end function

    function delhier_k_nearest_many_i32(mesh, x, y, stride, count, k, vertices) bind(c)
      import
      type(c_ptr), value :: mesh
      integer(c_int32_t), intent(in) :: x(*)
      integer(c_int32_t), intent(in) :: y(*)
      integer(c_size_t), value :: stride
      integer(c_size_t), value :: count
      integer(c_size_t), value :: k
      integer(c_int32_t), intent(inout) :: vertices(*)
      integer(c_int32_t) :: delhier_k_nearest_many_i32
    end function

    function delhier_k_nearest_many_f64(mesh, x, y, stride, count, k, vertices) bind(c)
      import
      type(c_ptr), value :: mesh
      real(c_double), intent(in) :: x(*)
      real(c_double), intent(in) :: y(*)
      integer(c_size_t), value :: stride
      integer(c_size_t), value :: count
      integer(c_size_t), value :: k
      integer(c_int32_t), intent(inout) :: vertices(*)
      integer(c_int32_t) :: delhier_k_nearest_many_f64
    end function

    function delhier_within_radius_i32(mesh, x, y, radius, vertices, capacity, count) &
        bind(c)
      import
      type(c_ptr), value :: mesh
      integer(c_int32_t), value :: x
      integer(c_int32_t), value :: y
      real(c_double), value :: radius
      integer(c_int32_t), intent(inout), optional :: vertices(*)
      integer(c_size_t), value :: capacity
      integer(c_size_t), intent(out), optional :: count
      integer(c_int32_t) :: delhier_within_radius_i32
    end function

    function delhier_within_radius_f64(mesh, x, y, radius, vertices, capacity, count) &
        bind(c)
      import
      type(c_ptr), value :: mesh
      real(c_double), value :: x
      real(c_double), value :: y
      real(c_double), value :: radius
      integer(c_int32_t), intent(inout), optional :: vertices(*)
      integer(c_size_t), value :: capacity
      integer(c_size_t), intent(out), optional :: count
      integer(c_int32_t) :: delhier_within_radius_f64
    end function

    function delhier_within_radius_many_i32(mesh, x, y, stride, count, radius, offsets, &
        vertices, capacity, total) bind(c)
      import
      type(c_ptr), value :: mesh
      integer(c_int32_t), intent(in) :: x(*)
      integer(c_int32_t), intent(in) :: y(*)
      integer(c_size_t), value :: stride
      integer(c_size_t), value :: count
      real(c_double), value :: radius
      integer(c_size_t), intent(inout) :: offsets(*)
      integer(c_int32_t), intent(inout), optional :: vertices(*)
      integer(c_size_t), value :: capacity
      integer(c_size_t), intent(out), optional :: total
      integer(c_int32_t) :: delhier_within_radius_many_i32
    end function

    function delhier_within_radius_many_f64(mesh, x, y, stride, count, radius, offsets, &
        vertices, capacity, total) bind(c)
      import
      type(c_ptr), value :: mesh
      real(c_double), intent(in) :: x(*)
      real(c_double), intent(in) :: y(*)
      integer(c_size_t), value :: stride
      integer(c_size_t), value :: count
      real(c_double), value :: radius
      integer(c_size_t), intent(inout) :: offsets(*)
      integer(c_int32_t), intent(inout), optional :: vertices(*)
      integer(c_size_t), value :: capacity
      integer(c_size_t), intent(out), optional :: total
      integer(c_int32_t) :: delhier_within_radius_many_f64
    end function

    function delhier_within_box_i32(mesh, min_x, min_y, max_x, max_y, vertices, capacity, &
        count) bind(c)
      import
      type(c_ptr), value :: mesh
      integer(c_int32_t), value :: min_x
      integer(c_int32_t), value :: min_y
      integer(c_int32_t), value :: max_x
      integer(c_int32_t), value :: max_y
      integer(c_int32_t), intent(inout), optional :: vertices(*)
      integer(c_size_t), value :: capacity
      integer(c_size_t), intent(out), optional :: count
      integer(c_int32_t) :: delhier_within_box_i32
    end function

    function delhier_within_box_f64(mesh, min_x, min_y, max_x, max_y, vertices, capacity, &
        count) bind(c)
      import
      type(c_ptr), value :: mesh
      real(c_double), value :: min_x
      real(c_double), value :: min_y
      real(c_double), value :: max_x
      real(c_double), value :: max_y
      integer(c_int32_t), intent(inout), optional :: vertices(*)
      integer(c_size_t), value :: capacity
      integer(c_size_t), intent(out), optional :: count
      integer(c_int32_t) :: delhier_within_box_f64
    end function

    function delhier_voronoi_cell(mesh, vertex, min_x, min_y, max_x, max_y, area, xy, &
        capacity, count) bind(c)
      import
      type(c_ptr), value :: mesh
      integer(c_int32_t), value :: vertex
      real(c_double), value :: min_x
      real(c_double), value :: min_y
      real(c_double), value :: max_x
      real(c_double), value :: max_y
      real(c_double), intent(out), optional :: area
      real(c_double), intent(inout), optional :: xy(*)
      integer(c_size_t), value :: capacity
      integer(c_size_t), intent(out), optional :: count
      integer(c_int32_t) :: delhier_voronoi_cell
    end function

    function delhier_voronoi_cells(mesh, min_x, min_y, max_x, max_y, offsets, xy, capacity, &
        total) bind(c)
      import
      type(c_ptr), value :: mesh
      real(c_double), value :: min_x
      real(c_double), value :: min_y
      real(c_double), value :: max_x
      real(c_double), value :: max_y
      integer(c_size_t), intent(inout) :: offsets(*)
      real(c_double), intent(inout), optional :: xy(*)
      integer(c_size_t), value :: capacity
      integer(c_size_t), intent(out), optional :: total
      integer(c_int32_t) :: delhier_voronoi_cells
    end function

    function delhier_voronoi_areas(mesh, min_x, min_y, max_x, max_y, areas, capacity, count) &
        bind(c)
      import
      type(c_ptr), value :: mesh
      real(c_double), value :: min_x
      real(c_double), value :: min_y
      real(c_double), value :: max_x
      real(c_double), value :: max_y
      real(c_double), intent(inout), optional :: areas(*)
      integer(c_size_t), value :: capacity
      integer(c_size_t), intent(out), optional :: count
      integer(c_int32_t) :: delhier_voronoi_areas
    end function

    function delhier_voronoi_cells_within(mesh, x, y, stride, count, ring_offsets, &
        ring_count, rings, ring_capacity, ring_total, xy, capacity, total) bind(c)
      import
      type(c_ptr), value :: mesh
      real(c_double), intent(in) :: x(*)
      real(c_double), intent(in) :: y(*)
      integer(c_size_t), value :: stride
      integer(c_size_t), value :: count
      integer(c_size_t), intent(in) :: ring_offsets(*)
      integer(c_size_t), value :: ring_count
      type(delhier_ring), intent(inout), optional :: rings(*)
      integer(c_size_t), value :: ring_capacity
      integer(c_size_t), intent(out), optional :: ring_total
      real(c_double), intent(inout), optional :: xy(*)
      integer(c_size_t), value :: capacity
      integer(c_size_t), intent(out), optional :: total
      integer(c_int32_t) :: delhier_voronoi_cells_within
    end function

    function delhier_weights_i32(mesh, scheme, x, y, weights, capacity, count) bind(c)
      import
      type(c_ptr), value :: mesh
      integer(c_int32_t), value :: scheme
      integer(c_int32_t), value :: x
      integer(c_int32_t), value :: y
      type(delhier_weight), intent(inout), optional :: weights(*)
      integer(c_size_t), value :: capacity
      integer(c_size_t), intent(out), optional :: count
      integer(c_int32_t) :: delhier_weights_i32
    end function

    function delhier_weights_f64(mesh, scheme, x, y, weights, capacity, count) bind(c)
      import
      type(c_ptr), value :: mesh
      integer(c_int32_t), value :: scheme
      real(c_double), value :: x
      real(c_double), value :: y
      type(delhier_weight), intent(inout), optional :: weights(*)
      integer(c_size_t), value :: capacity
      integer(c_size_t), intent(out), optional :: count
      integer(c_int32_t) :: delhier_weights_f64
    end function

    function delhier_weights_many_i32(mesh, scheme, x, y, stride, count, offsets, weights, &
        capacity, total) bind(c)
      import
      type(c_ptr), value :: mesh
      integer(c_int32_t), value :: scheme
      integer(c_int32_t), intent(in) :: x(*)
      integer(c_int32_t), intent(in) :: y(*)
      integer(c_size_t), value :: stride
      integer(c_size_t), value :: count
      integer(c_size_t), intent(inout) :: offsets(*)
      type(delhier_weight), intent(inout), optional :: weights(*)
      integer(c_size_t), value :: capacity
      integer(c_size_t), intent(out), optional :: total
      integer(c_int32_t) :: delhier_weights_many_i32
    end function

    function delhier_weights_many_f64(mesh, scheme, x, y, stride, count, offsets, weights, &
        capacity, total) bind(c)
      import
      type(c_ptr), value :: mesh
      integer(c_int32_t), value :: scheme
      real(c_double), intent(in) :: x(*)
      real(c_double), intent(in) :: y(*)
      integer(c_size_t), value :: stride
      integer(c_size_t), value :: count
      integer(c_size_t), intent(inout) :: offsets(*)
      type(delhier_weight), intent(inout), optional :: weights(*)
      integer(c_size_t), value :: capacity
      integer(c_size_t), intent(out), optional :: total
      integer(c_int32_t) :: delhier_weights_many_f64
    end function

    function delhier_interpolate_i32(mesh, scheme, values, value_count, x, y, stride, count, &
        outside, results) bind(c)
      import
      type(c_ptr), value :: mesh
      integer(c_int32_t), value :: scheme
      real(c_double), intent(in) :: values(*)
      integer(c_size_t), value :: value_count
      integer(c_int32_t), intent(in) :: x(*)
      integer(c_int32_t), intent(in) :: y(*)
      integer(c_size_t), value :: stride
      integer(c_size_t), value :: count
      real(c_double), value :: outside
      real(c_double), intent(inout) :: results(*)
      integer(c_int32_t) :: delhier_interpolate_i32
    end function

    function delhier_interpolate_f64(mesh, scheme, values, value_count, x, y, stride, count, &
        outside, results) bind(c)
      import
      type(c_ptr), value :: mesh
      integer(c_int32_t), value :: scheme
      real(c_double), intent(in) :: values(*)
      integer(c_size_t), value :: value_count
      real(c_double), intent(in) :: x(*)
      real(c_double), intent(in) :: y(*)
      integer(c_size_t), value :: stride
      integer(c_size_t), value :: count
      real(c_double), value :: outside
      real(c_double), intent(inout) :: results(*)
      integer(c_int32_t) :: delhier_interpolate_f64
    end function

    function delhier_interpolate_grid_i32(mesh, scheme, values, value_count, x, columns, y, &
        rows, outside, results) bind(c)
      import
      type(c_ptr), value :: mesh
      integer(c_int32_t), value :: scheme
      real(c_double), intent(in) :: values(*)
      integer(c_size_t), value :: value_count
      integer(c_int32_t), intent(in) :: x(*)
      integer(c_size_t), value :: columns
      integer(c_int32_t), intent(in) :: y(*)
      integer(c_size_t), value :: rows
      real(c_double), value :: outside
      real(c_double), intent(inout) :: results(*)
      integer(c_int32_t) :: delhier_interpolate_grid_i32
    end function

    function delhier_interpolate_grid_f64(mesh, scheme, values, value_count, x, columns, y, &
        rows, outside, results) bind(c)
      import
      type(c_ptr), value :: mesh
      integer(c_int32_t), value :: scheme
      real(c_double), intent(in) :: values(*)
      integer(c_size_t), value :: value_count
      real(c_double), intent(in) :: x(*)
      integer(c_size_t), value :: columns
      real(c_double), intent(in) :: y(*)
      integer(c_size_t), value :: rows
      real(c_double), value :: outside
      real(c_double), intent(inout) :: results(*)
      integer(c_int32_t) :: delhier_interpolate_grid_f64
    end function

    function delhier_locate_many_with_i32(mesh, options, x, y, stride, count, locations) &
        bind(c)
      import
      type(c_ptr), value :: mesh
      type(delhier_query_options), intent(in), optional :: options
      integer(c_int32_t), intent(in) :: x(*)
      integer(c_int32_t), intent(in) :: y(*)
      integer(c_size_t), value :: stride
      integer(c_size_t), value :: count
      type(delhier_location), intent(inout) :: locations(*)
      integer(c_int32_t) :: delhier_locate_many_with_i32
    end function

    function delhier_locate_many_with_f64(mesh, options, x, y, stride, count, locations) &
        bind(c)
      import
      type(c_ptr), value :: mesh
      type(delhier_query_options), intent(in), optional :: options
      real(c_double), intent(in) :: x(*)
      real(c_double), intent(in) :: y(*)
      integer(c_size_t), value :: stride
      integer(c_size_t), value :: count
      type(delhier_location), intent(inout) :: locations(*)
      integer(c_int32_t) :: delhier_locate_many_with_f64
    end function

    function delhier_weights_many_with_i32(mesh, options, scheme, x, y, stride, count, &
        offsets, weights, capacity, total) bind(c)
      import
      type(c_ptr), value :: mesh
      type(delhier_query_options), intent(in), optional :: options
      integer(c_int32_t), value :: scheme
      integer(c_int32_t), intent(in) :: x(*)
      integer(c_int32_t), intent(in) :: y(*)
      integer(c_size_t), value :: stride
      integer(c_size_t), value :: count
      integer(c_size_t), intent(inout) :: offsets(*)
      type(delhier_weight), intent(inout), optional :: weights(*)
      integer(c_size_t), value :: capacity
      integer(c_size_t), intent(out), optional :: total
      integer(c_int32_t) :: delhier_weights_many_with_i32
    end function

    function delhier_weights_many_with_f64(mesh, options, scheme, x, y, stride, count, &
        offsets, weights, capacity, total) bind(c)
      import
      type(c_ptr), value :: mesh
      type(delhier_query_options), intent(in), optional :: options
      integer(c_int32_t), value :: scheme
      real(c_double), intent(in) :: x(*)
      real(c_double), intent(in) :: y(*)
      integer(c_size_t), value :: stride
      integer(c_size_t), value :: count
      integer(c_size_t), intent(inout) :: offsets(*)
      type(delhier_weight), intent(inout), optional :: weights(*)
      integer(c_size_t), value :: capacity
      integer(c_size_t), intent(out), optional :: total
      integer(c_int32_t) :: delhier_weights_many_with_f64
    end function

    function delhier_interpolate_with_i32(mesh, options, scheme, values, value_count, x, y, &
        stride, count, outside, results) bind(c)
      import
      type(c_ptr), value :: mesh
      type(delhier_query_options), intent(in), optional :: options
      integer(c_int32_t), value :: scheme
      real(c_double), intent(in) :: values(*)
      integer(c_size_t), value :: value_count
      integer(c_int32_t), intent(in) :: x(*)
      integer(c_int32_t), intent(in) :: y(*)
      integer(c_size_t), value :: stride
      integer(c_size_t), value :: count
      real(c_double), value :: outside
      real(c_double), intent(inout) :: results(*)
      integer(c_int32_t) :: delhier_interpolate_with_i32
    end function

    function delhier_interpolate_with_f64(mesh, options, scheme, values, value_count, x, y, &
        stride, count, outside, results) bind(c)
      import
      type(c_ptr), value :: mesh
      type(delhier_query_options), intent(in), optional :: options
      integer(c_int32_t), value :: scheme
      real(c_double), intent(in) :: values(*)
      integer(c_size_t), value :: value_count
      real(c_double), intent(in) :: x(*)
      real(c_double), intent(in) :: y(*)
      integer(c_size_t), value :: stride
      integer(c_size_t), value :: count
      real(c_double), value :: outside
      real(c_double), intent(inout) :: results(*)
      integer(c_int32_t) :: delhier_interpolate_with_f64
    end function

    function delhier_interpolate_grid_with_i32(mesh, options, scheme, values, value_count, &
        x, columns, y, rows, outside, results) bind(c)
      import
      type(c_ptr), value :: mesh
      type(delhier_query_options), intent(in), optional :: options
      integer(c_int32_t), value :: scheme
      real(c_double), intent(in) :: values(*)
      integer(c_size_t), value :: value_count
      integer(c_int32_t), intent(in) :: x(*)
      integer(c_size_t), value :: columns
      integer(c_int32_t), intent(in) :: y(*)
      integer(c_size_t), value :: rows
      real(c_double), value :: outside
      real(c_double), intent(inout) :: results(*)
      integer(c_int32_t) :: delhier_interpolate_grid_with_i32
    end function

    function delhier_interpolate_grid_with_f64(mesh, options, scheme, values, value_count, &
        x, columns, y, rows, outside, results) bind(c)
      import
      type(c_ptr), value :: mesh
      type(delhier_query_options), intent(in), optional :: options
      integer(c_int32_t), value :: scheme
      real(c_double), intent(in) :: values(*)
      integer(c_size_t), value :: value_count
      real(c_double), intent(in) :: x(*)
      integer(c_size_t), value :: columns
      real(c_double), intent(in) :: y(*)
      integer(c_size_t), value :: rows
      real(c_double), value :: outside
      real(c_double), intent(inout) :: results(*)
      integer(c_int32_t) :: delhier_interpolate_grid_with_f64
    end function

    function delhier_triangles_along_i32(mesh, from_x, from_y, to_x, to_y, passages, &
        capacity, count) bind(c)
      import
      type(c_ptr), value :: mesh
      integer(c_int32_t), value :: from_x
      integer(c_int32_t), value :: from_y
      integer(c_int32_t), value :: to_x
      integer(c_int32_t), value :: to_y
      type(delhier_passage), intent(inout), optional :: passages(*)
      integer(c_size_t), value :: capacity
      integer(c_size_t), intent(out), optional :: count
      integer(c_int32_t) :: delhier_triangles_along_i32
    end function

    function delhier_triangles_along_f64(mesh, from_x, from_y, to_x, to_y, passages, &
        capacity, count) bind(c)
      import
      type(c_ptr), value :: mesh
      real(c_double), value :: from_x
      real(c_double), value :: from_y
      real(c_double), value :: to_x
      real(c_double), value :: to_y
      type(delhier_passage), intent(inout), optional :: passages(*)
      integer(c_size_t), value :: capacity
      integer(c_size_t), intent(out), optional :: count
      integer(c_int32_t) :: delhier_triangles_along_f64
    end function

    function delhier_peel(mesh, min_angle, max_length, remains, capacity, count) bind(c)
      import
      type(c_ptr), value :: mesh
      real(c_double), value :: min_angle
      real(c_double), value :: max_length
      integer(c_int8_t), intent(inout), optional :: remains(*)
      integer(c_size_t), value :: capacity
      integer(c_size_t), intent(out), optional :: count
      integer(c_int32_t) :: delhier_peel
    end function

    function delhier_peel_with(mesh, min_angle, max_length, max_radius, voids, remains, &
        capacity, count) bind(c)
      import
      type(c_ptr), value :: mesh
      real(c_double), value :: min_angle
      real(c_double), value :: max_length
      real(c_double), value :: max_radius
      integer(c_int32_t), value :: voids
      integer(c_int8_t), intent(inout), optional :: remains(*)
      integer(c_size_t), value :: capacity
      integer(c_size_t), intent(out), optional :: count
      integer(c_int32_t) :: delhier_peel_with
    end function

    function delhier_track_changes(mesh, track) bind(c)
      import
      type(c_ptr), value :: mesh
      integer(c_int32_t), value :: track
      integer(c_int32_t) :: delhier_track_changes
    end function

    function delhier_removed_triangles(mesh, corners, capacity, count) bind(c)
      import
      type(c_ptr), value :: mesh
      integer(c_int32_t), intent(inout), optional :: corners(*)
      integer(c_size_t), value :: capacity
      integer(c_size_t), intent(out), optional :: count
      integer(c_int32_t) :: delhier_removed_triangles
    end function

    function delhier_made_triangles(mesh, corners, capacity, count) bind(c)
      import
      type(c_ptr), value :: mesh
      integer(c_int32_t), intent(inout), optional :: corners(*)
      integer(c_size_t), value :: capacity
      integer(c_size_t), intent(out), optional :: count
      integer(c_int32_t) :: delhier_made_triangles
    end function

    function delhier_needed_vertices_i32(mesh, min_x, min_y, max_x, max_y, vertices, &
        capacity, count) bind(c)
      import
      type(c_ptr), value :: mesh
      integer(c_int32_t), value :: min_x
      integer(c_int32_t), value :: min_y
      integer(c_int32_t), value :: max_x
      integer(c_int32_t), value :: max_y
      integer(c_int32_t), intent(inout), optional :: vertices(*)
      integer(c_size_t), value :: capacity
      integer(c_size_t), intent(out), optional :: count
      integer(c_int32_t) :: delhier_needed_vertices_i32
    end function

    function delhier_needed_vertices_f64(mesh, min_x, min_y, max_x, max_y, vertices, &
        capacity, count) bind(c)
      import
      type(c_ptr), value :: mesh
      real(c_double), value :: min_x
      real(c_double), value :: min_y
      real(c_double), value :: max_x
      real(c_double), value :: max_y
      integer(c_int32_t), intent(inout), optional :: vertices(*)
      integer(c_size_t), value :: capacity
      integer(c_size_t), intent(out), optional :: count
      integer(c_int32_t) :: delhier_needed_vertices_f64
    end function

    function delhier_final_triangles_i32(mesh, boxes, box_count, finals, capacity, count) &
        bind(c)
      import
      type(c_ptr), value :: mesh
      integer(c_int32_t), intent(in) :: boxes(*)
      integer(c_size_t), value :: box_count
      integer(c_int8_t), intent(inout), optional :: finals(*)
      integer(c_size_t), value :: capacity
      integer(c_size_t), intent(out), optional :: count
      integer(c_int32_t) :: delhier_final_triangles_i32
    end function

    function delhier_final_triangles_f64(mesh, boxes, box_count, finals, capacity, count) &
        bind(c)
      import
      type(c_ptr), value :: mesh
      real(c_double), intent(in) :: boxes(*)
      integer(c_size_t), value :: box_count
      integer(c_int8_t), intent(inout), optional :: finals(*)
      integer(c_size_t), value :: capacity
      integer(c_size_t), intent(out), optional :: count
      integer(c_int32_t) :: delhier_final_triangles_f64
    end function

    function delhier_part_triangulate_f64(rank, rank_count, agree, transfer, user, options, &
        x, y, stride, count, part) bind(c)
      import
      integer(c_int32_t), value :: rank
      integer(c_int32_t), value :: rank_count
      procedure(delhier_agree_function), optional :: agree
      procedure(delhier_transfer_function), optional :: transfer
      type(c_ptr), value :: user
      type(c_ptr), value :: options
      real(c_double), intent(in) :: x(*)
      real(c_double), intent(in) :: y(*)
      integer(c_size_t), value :: stride
      integer(c_size_t), value :: count
      type(c_ptr), intent(out) :: part
      integer(c_int32_t) :: delhier_part_triangulate_f64
    end function

    function delhier_part_triangle_count(part) bind(c)
      import
      type(c_ptr), value :: part
      integer(c_size_t) :: delhier_part_triangle_count
    end function

    function delhier_part_vertex_count(part) bind(c)
      import
      type(c_ptr), value :: part
      integer(c_size_t) :: delhier_part_vertex_count
    end function

    function delhier_part_triangles(part, corners, capacity, count) bind(c)
      import
      type(c_ptr), value :: part
      integer(c_int64_t), intent(inout), optional :: corners(*)
      integer(c_size_t), value :: capacity
      integer(c_size_t), intent(out), optional :: count
      integer(c_int32_t) :: delhier_part_triangles
    end function

    function delhier_part_local_triangles(part, corners, capacity, count) bind(c)
      import
      type(c_ptr), value :: part
      integer(c_int32_t), intent(inout), optional :: corners(*)
      integer(c_size_t), value :: capacity
      integer(c_size_t), intent(out), optional :: count
      integer(c_int32_t) :: delhier_part_local_triangles
    end function

    function delhier_part_vertices_f64(part, ids, xy, owners, capacity, count) bind(c)
      import
      type(c_ptr), value :: part
      integer(c_int64_t), intent(inout), optional :: ids(*)
      real(c_double), intent(inout), optional :: xy(*)
      integer(c_int32_t), intent(inout), optional :: owners(*)
      integer(c_size_t), value :: capacity
      integer(c_size_t), intent(out), optional :: count
      integer(c_int32_t) :: delhier_part_vertices_f64
    end function

    subroutine delhier_part_destroy(part) bind(c)
      import
      type(c_ptr), value :: part
    end subroutine

    function delhier_to_bytes(mesh, bytes, capacity, count) bind(c)
      import
      type(c_ptr), value :: mesh
      type(*), intent(inout), optional :: bytes(*)
      integer(c_size_t), value :: capacity
      integer(c_size_t), intent(out), optional :: count
      integer(c_int32_t) :: delhier_to_bytes
    end function

    function delhier_from_bytes_i32(bytes, count, mesh) bind(c)
      import
      type(*), intent(in) :: bytes(*)
      integer(c_size_t), value :: count
      type(c_ptr), intent(out) :: mesh
      integer(c_int32_t) :: delhier_from_bytes_i32
    end function

    function delhier_from_bytes_f64(bytes, count, mesh) bind(c)
      import
      type(*), intent(in) :: bytes(*)
      integer(c_size_t), value :: count
      type(c_ptr), intent(out) :: mesh
      integer(c_int32_t) :: delhier_from_bytes_f64
    end function

    function delhier_validate(mesh, defect) bind(c)
      import
      type(c_ptr), value :: mesh
      type(c_ptr), intent(out), optional :: defect
      integer(c_int32_t) :: delhier_validate
    end function

    function delhier_level_sizes(mesh, sizes, capacity, count) bind(c)
      import
      type(c_ptr), value :: mesh
      integer(c_size_t), intent(inout), optional :: sizes(*)
      integer(c_size_t), value :: capacity
      integer(c_size_t), intent(out), optional :: count
      integer(c_int32_t) :: delhier_level_sizes
    end function

    function delhier_memory_used(mesh) bind(c)
      import
      type(c_ptr), value :: mesh
      integer(c_size_t) :: delhier_memory_used
    end function

    function delhier_triangulate_f64(switches, input, output, voronoi, unsuitable, user, &
        message, capacity) bind(c)
      import
      character(kind=c_char), intent(in) :: switches(*)
      type(c_ptr), value :: input
      type(c_ptr), value :: output
      type(c_ptr), value :: voronoi
      procedure(delhier_unsuitable_function_f64), optional :: unsuitable
      type(c_ptr), value :: user
      character(kind=c_char), intent(inout), optional :: message(*)
      integer(c_size_t), value :: capacity
      integer(c_int32_t) :: delhier_triangulate_f64
    end function

    function delhier_triangulate_f32(switches, input, output, voronoi, unsuitable, user, &
        message, capacity) bind(c)
      import
      character(kind=c_char), intent(in) :: switches(*)
      type(c_ptr), value :: input
      type(c_ptr), value :: output
      type(c_ptr), value :: voronoi
      procedure(delhier_unsuitable_function_f32), optional :: unsuitable
      type(c_ptr), value :: user
      character(kind=c_char), intent(inout), optional :: message(*)
      integer(c_size_t), value :: capacity
      integer(c_int32_t) :: delhier_triangulate_f32
    end function

    subroutine delhier_triangulate_free(array) bind(c)
      import
      type(c_ptr), value :: array
    end subroutine
  end interface

contains

  ! A copy of a C text, such as that of delhier_version. It is empty for c_null_ptr.
  function delhier_string(text) result(string)
    type(c_ptr), intent(in) :: text
    character(:, c_char), allocatable :: string
    character(kind=c_char), pointer :: letters(:)
    integer :: i
    interface
      function strlen(start) bind(c, name="strlen")
        import
        type(c_ptr), value :: start
        integer(c_size_t) :: strlen
      end function
    end interface

    string = c_char_""
    if (.not. c_associated(text)) return
    call c_f_pointer(text, letters, [strlen(text)])
    do i = 1, size(letters)
      string = string // letters(i)
    end do
  end function

  ! What a status means, in English.
  function delhier_status_string(status) result(string)
    integer(c_int32_t), intent(in) :: status
    character(:, c_char), allocatable :: string

    string = delhier_string(delhier_status_text(status))
  end function

end module

! Sends each derived type, and each way of passing an argument, through the real library.
module callbacks
  use, intrinsic :: iso_c_binding
  implicit none
contains

  integer(c_int) function is_too_large(user, xy, vertices, area) bind(c)
    type(c_ptr), value :: user
    real(c_double), intent(in) :: xy(*)
    integer(c_int32_t), intent(in) :: vertices(*)
    real(c_double), value :: area
    real(c_double), pointer :: limit
    real(c_double) :: twice_area

    twice_area = (xy(3) - xy(1)) * (xy(6) - xy(2)) - (xy(4) - xy(2)) * (xy(5) - xy(1))
    if (abs(twice_area - 2 * area) > 1d-9 .or. any(vertices(:3) < 0)) error stop "bad triangle"
    call c_f_pointer(user, limit)
    is_too_large = merge(1, 0, area > limit)
  end function

  ! Onto the circle about the origin, of radius 1.
  subroutine round_off(user, segment, marker, ends, xy) bind(c)
    type(c_ptr), value :: user
    integer(c_int32_t), value :: segment, marker
    real(c_double), intent(in) :: ends(*)
    real(c_double), intent(inout) :: xy(*)

    if (c_associated(user) .or. segment > 3 .or. marker /= 0) error stop "bad segment"
    if (abs(norm2(ends(3:4)) - 1) > 1d-9) error stop "bad end"
    xy(:2) = xy(:2) / norm2(xy(:2))
  end subroutine

end module

program test
  use, intrinsic :: iso_c_binding
  use callbacks
  use delhier
  implicit none
  integer(c_size_t), parameter :: zero = 0, one = 1, room = 8
  type(c_ptr) :: mesh
  integer(c_size_t) :: found

  call texts()
  call queries_on_integers()
  call segments_and_refinement()
  call grading_and_smoothing()
  call polygons()
  call moving_and_reordering()
  call tiles()
  call saving_and_loading()

contains

  subroutine check(condition, what)
    logical, intent(in) :: condition
    character(*), intent(in) :: what
    if (.not. condition) error stop what
  end subroutine

  subroutine require(status)
    integer(c_int32_t), intent(in) :: status
    call check(status == DELHIER_OK, delhier_status_string(status))
  end subroutine

  elemental logical function is_close(a, b)
    real(c_double), intent(in) :: a, b
    is_close = abs(a - b) < 1d-12
  end function

  subroutine texts()
    call check(index(delhier_status_string(DELHIER_ERROR_OUT_OF_MEMORY), "memory") > 0, "status")
    call check(verify(delhier_string(delhier_version()), "0123456789") > 1, "version")
    call check(len(delhier_string(c_null_ptr)) == 0, "no text")
  end subroutine

  subroutine queries_on_integers()
    integer(c_int32_t) :: xy(2, 5), ids(6), corners(3), is_new, status
    integer(c_size_t) :: offsets(3)
    integer(c_int8_t) :: remains(room)
    real(c_double) :: grid(3, 2), areas(room)
    type(c_ptr) :: options
    type(delhier_cursor) :: cursor
    type(delhier_location) :: location
    type(delhier_passage) :: passages(room)
    type(delhier_weight) :: weights(room)

    xy = reshape([0, 0, 8, 0, 8, 8, 0, 8, 4, 4], shape(xy))
    call require(delhier_options_create(options))
    call require(delhier_options_set_seed(options, huge(1_c_int64_t)))
    call require(delhier_create_i32(options, mesh))
    call delhier_options_destroy(options)
    call require(delhier_insert_many_i32(mesh, xy(1, 1), xy(2, 1), 2 * c_sizeof(xy(1, 1)), &
                                         size(xy, 2, c_size_t), ids))
    call require(delhier_insert_i32(mesh, 8, 0, is_new=is_new))
    call check(all(ids(:5) == [0, 1, 2, 3, 4]) .and. is_new == 0, "insertion")
    status = delhier_edges(mesh, capacity=zero, count=found)
    call check(status == DELHIER_ERROR_SHORT_BUFFER .and. found == 8, "asking for a size")

    call require(delhier_locate_i32(mesh, 0, 8, location))
    call check(location%kind == DELHIER_ON_VERTEX, "kind")
    call check(all(location%vertices == [3, DELHIER_NONE, DELHIER_NONE]), "location")
    call require(delhier_cursor_start(mesh, cursor))
    found = 0
    do while (delhier_cursor_next(mesh, cursor, corners=corners) == DELHIER_OK)
      found = found + count(corners == 4)
    end do
    call check(found == 4, "cursor")

    call require(delhier_within_radius_many_i32(mesh, [7, 0], [0, 9], c_sizeof(xy(1, 1)), 2 * one, &
                                                5d0, offsets, ids, size(ids, kind=c_size_t)))
    call check(all(offsets == [0, 2, 3]) .and. all(ids(:3) == [1, 4, 3]), "lists")
    call require(delhier_weights_i32(mesh, DELHIER_SCHEME_BARYCENTRIC, 4, 1, weights, room))
    call check(weights(3)%vertex == 4 .and. is_close(weights(3)%weight, 0.25d0), "weights")
    call require(delhier_triangles_along_i32(mesh, 0, 2, 8, 2, passages, room))
    call check(all(is_close(passages(:3)%leave, [0.25d0, 0.75d0, 1d0])), "passages")
    call require(delhier_interpolate_grid_i32(mesh, DELHIER_SCHEME_BARYCENTRIC, &
        xy(1, :) + 10d0 * xy(2, :), 5 * one, [0, 3, 9], 3 * one, [2, 8], 2 * one, -1d0, grid))
    call check(all(is_close(grid(:, 2), [80d0, 83d0, -1d0])), "grid")
    call require(delhier_voronoi_areas(mesh, -1d0, 0d0, 8d0, 4d0, areas, room))
    call check(all(is_close(areas(:5), [12d0, 8d0, 0d0, 0d0, 16d0])), "areas")
    call require(delhier_peel(mesh, 20d0, 100d0, remains, room))
    call check(all(remains(:4) == 1), "peeling")
    call delhier_destroy(mesh)
  end subroutine

  subroutine segments_and_refinement()
    real(c_double), parameter :: x(4) = [0, 8, 8, 0], y(4) = [0, 0, 8, 8]
    real(c_double), target :: limit, row_limits(4)
    type(c_ptr) :: goals, defect
    type(delhier_location) :: location
    type(delhier_new_vertex) :: made(1)
    type(delhier_piece) :: pieces(room)
    type(delhier_refine_report) :: report
    type(delhier_region) :: region
    type(delhier_segment_fault) :: fault
    integer(c_int32_t) :: status

    call require(delhier_create_f64(c_null_ptr, mesh))
    call require(delhier_insert_many_f64(mesh, x, y, c_sizeof(x(1)), size(x, kind=c_size_t)))
    call require(delhier_insert_segment(mesh, 0, 2, -7, DELHIER_CROSSINGS_REFUSE))
    call require(delhier_pieces(mesh, pieces, room))
    call check(all(pieces(1)%ends == [0, 2]) .and. pieces(1)%marker == -7, "piece")
    status = delhier_insert_segment(mesh, 1, 3, 0, DELHIER_CROSSINGS_REFUSE, fault=fault)
    call check(status == DELHIER_ERROR_SEGMENTS_CROSS, "crossing")
    call check(fault%crossed_index == -1 .and. fault%crossed_segment == 0, "fault")
    call require(delhier_insert_segment(mesh, 1, 3, 0, DELHIER_CROSSINGS_SPLIT))
    call require(delhier_new_vertices(mesh, made, one))
    call check(made(1)%vertex == 4 .and. is_close(sum(made(1)%weights), 1d0), "new vertex")

    call require(delhier_mark_regions_f64(mesh, DELHIER_FILL_HULL, [4d0], [1d0], zero, one, &
                                          [delhier_region(9, 0, 100d0)]))
    call require(delhier_locate_f64(mesh, 3d0, 1d0, location))
    call require(delhier_triangle_region(mesh, location%triangle, region))
    call check(region%label == 9 .and. is_close(region%max_area, 100d0), "region")

    row_limits = 4
    limit = 1
    call require(delhier_goals_create(goals))
    call require(delhier_goals_set_triangle_areas(goals, c_loc(row_limits), 4 * one))
    call require(delhier_refine(mesh, goals))
    call check(delhier_triangle_count(mesh) >= 16, "areas by row")
    found = delhier_vertex_count(mesh)
    call require(delhier_goals_set_triangle_areas(goals, c_null_ptr, zero))
    call require(delhier_goals_set_size_function(goals, is_too_large, c_loc(limit), 0))
    call require(delhier_goals_set_progress_function(goals, user=c_null_ptr))
    call require(delhier_refine(mesh, goals, report))
    call check(delhier_triangle_count(mesh) >= 64, "size function")
    call check(report%added == delhier_vertex_count(mesh) - found, "report")
    call require(delhier_validate(mesh, defect))
    call check(.not. c_associated(defect), "defect")
    call delhier_goals_destroy(goals)
    call delhier_destroy(mesh)
  end subroutine

  subroutine grading_and_smoothing()
    real(c_double), parameter :: x(4) = [1, 0, -1, 0], y(4) = [0, 1, 0, -1]
    real(c_double), target :: lengths(4)
    type(c_ptr) :: goals
    type(delhier_quality_report) :: before, after
    type(delhier_refine_report) :: report

    lengths = 0.1d0
    call require(delhier_create_f64(c_null_ptr, mesh))
    call require(delhier_insert_many_f64(mesh, x, y, c_sizeof(x(1)), size(x, kind=c_size_t)))
    call require(delhier_goals_create(goals))
    call require(delhier_goals_set_edge_lengths(goals, c_loc(lengths), 4 * one))
    call require(delhier_goals_set_curve_function(goals, round_off, c_null_ptr))
    call require(delhier_refine(mesh, goals, report))
    call check(delhier_count_at_min_edge(report) == 0, "at the shortest edge")
    call require(delhier_quality(mesh, before))
    call check(before%total_area > 3.1d0 .and. before%max_edge < 0.15d0, "curve and lengths")
    call require(delhier_smooth(mesh, c_null_ptr, found))
    call require(delhier_quality(mesh, after))
    call check(found > 0 .and. after%mean_min_angle > before%mean_min_angle, "smoothing")
    call check(sum(after%histogram) == 3 * after%triangles, "histogram")
    call delhier_goals_destroy(goals)
    call delhier_destroy(mesh)
  end subroutine

  subroutine polygons()
    real(c_double), parameter :: x(6) = [0, 9, 0, 1, 3, 1], y(6) = [0, 0, 9, 1, 1, 3]
    type(delhier_location) :: locations(1)
    type(delhier_ring) :: rings(room)
    integer(c_int32_t) :: ids(room)

    call require(delhier_create_f64(c_null_ptr, mesh))
    call require(delhier_insert_polygons_f64(mesh, x, y, c_sizeof(x(1)), 6 * one, [0, 3, 6] * one, &
                                             2 * one, [0, 2] * one, one, cut=0, polygons=ids))
    call require(delhier_boundary(mesh, row_count=zero, rings=rings, ring_capacity=room, &
                                  ring_total=found, vertices=ids, capacity=room))
    call check(found == 2 .and. rings(2)%first == 3 .and. rings(2)%is_hole == 1, "rings")
    call check(all(ids(:6) == [0, 1, 2, 3, 5, 4]), "boundary")
    call require(delhier_locate_many_with_f64(mesh, delhier_query_options(0.5d0, 0d0, 0), [4d0], &
                                              [-0.1d0], zero, one, locations))
    call check(locations(1)%kind == DELHIER_ON_EDGE, "tolerance")
    call delhier_destroy(mesh)
  end subroutine

  subroutine moving_and_reordering()
    real(c_double), parameter :: x(5) = [0, 8, 8, 0, 4], y(5) = [0, 0, 8, 8, 4]
    integer(c_size_t), parameter :: stride = c_sizeof(x(1))
    type(c_ptr) :: options
    type(delhier_cursor) :: cursor
    integer(c_int32_t) :: hull(room), status

    call require(delhier_options_create(options))
    call require(delhier_options_set_simd(options, 0))
    call require(delhier_options_set_auto_reorder(options, 0))
    call require(delhier_create_f64(options, mesh))
    call delhier_options_destroy(options)
    call require(delhier_insert_many_f64(mesh, x, y, stride, 5 * one))
    call require(delhier_move_many_f64(mesh, [0, 4], x([5, 1]), y([5, 1]), stride, 2 * one))
    status = delhier_move_many_f64(mesh, [1, 2], [9d0, 0d0], [0d0, 8d0], stride, 2 * one, found)
    call check(status == DELHIER_ERROR_OCCUPIED .and. found == 1, "the item at fault")

    call require(delhier_cursor_start(mesh, cursor))
    call require(delhier_reorder(mesh))
    call check(delhier_cursor_next(mesh, cursor) == DELHIER_ERROR_STALE_CURSOR, "reordering")
    call require(delhier_hull(mesh, hull, room))
    call check(all(hull(:4) == [4, 1, 2, 3]), "swap")
    call delhier_destroy(mesh)
  end subroutine

  subroutine tiles()
    real(c_double), parameter :: x(5) = [0, 8, 8, 0, 4], y(5) = [0, 0, 8, 8, 4]
    real(c_double), parameter :: boxes(4, 2) = reshape([9, 3, 20, 5, 0, 40, 8, 50], [4, 2])
    integer(c_int8_t) :: is_final(4)
    integer(c_int32_t) :: needed(5)

    call require(delhier_create_f64(c_null_ptr, mesh))
    call require(delhier_insert_many_f64(mesh, x, y, c_sizeof(x(1)), 5 * one))
    call require(delhier_needed_vertices_f64(mesh, 9d0, 3d0, 20d0, 5d0, needed, 5 * one, found))
    call check(found == 3 .and. all(needed(:3) == [1, 2, 4]), "the needed vertices")
    call require(delhier_final_triangles_f64(mesh, boxes, 2 * one, is_final, 4 * one))
    call check(sum(is_final) == 3, "the final triangles")
    call delhier_destroy(mesh)
  end subroutine

  subroutine saving_and_loading()
    real(c_double), parameter :: x(5) = [0, 8, 8, 0, 4], y(5) = [0, 0, 8, 8, 4]
    integer(c_int8_t), allocatable :: bytes(:)
    type(c_ptr) :: loaded
    integer(c_int32_t) :: vertex

    call require(delhier_create_f64(c_null_ptr, mesh))
    call require(delhier_insert_many_f64(mesh, x, y, c_sizeof(x(1)), 5 * one))
    call require(delhier_remove(mesh, 1))
    call check(delhier_to_bytes(mesh, capacity=zero, count=found) == DELHIER_ERROR_SHORT_BUFFER, &
               "the size of the bytes")
    allocate (bytes(found))
    call require(delhier_to_bytes(mesh, bytes, found))
    call delhier_destroy(mesh)

    call check(delhier_from_bytes_f64(bytes, found - 1, loaded) == DELHIER_ERROR_BAD_BYTES, "cut")
    call require(delhier_from_bytes_f64(bytes, found, loaded))
    call require(delhier_insert_f64(loaded, 9d0, 1d0, vertex))
    call check(delhier_vertex_count(loaded) == 5 * one, "the loaded vertices")
    call check(vertex == 1, "the freed id")
    call delhier_destroy(loaded)
  end subroutine

end program

! Triangulates five gauges, and estimates the rainfall between them.
program example
  use, intrinsic :: iso_c_binding
  use delhier
  implicit none
  real(c_double), parameter :: x(5) = [0, 8, 8, 0, 4], y(5) = [0, 0, 8, 8, 4]
  real(c_double), parameter :: rain(5) = x + 10 * y
  integer(c_size_t), parameter :: n = size(x), stride = c_sizeof(x(1))
  type(c_ptr) :: mesh
  integer(c_int32_t) :: corners(3, 2 * n), nearest_gauge
  integer(c_size_t) :: triangles
  real(c_double) :: estimate(1)

  call require(delhier_create_f64(c_null_ptr, mesh))
  call require(delhier_insert_many_f64(mesh, x, y, stride, n))  ! x(i), y(i) gets the id i - 1
  call require(delhier_triangles(mesh, corners, 2 * n, triangles))
  call require(delhier_nearest_f64(mesh, 7d0, 1d0, nearest_gauge))
  call require(delhier_interpolate_f64(mesh, DELHIER_SCHEME_NATURAL_NEIGHBOR, rain, n, &
                                       [3d0], [2d0], stride, 1_c_size_t, -1d0, estimate))
  call delhier_destroy(mesh)

  print "(3i2)", corners(:, :triangles) + 1
  if (triangles /= 4 .or. nearest_gauge + 1 /= 2) error stop "wrong mesh"
  if (abs(estimate(1) - 23) > 1d-12) error stop "wrong estimate"

contains

  subroutine require(status)
    integer(c_int32_t), intent(in) :: status
    if (status /= DELHIER_OK) error stop delhier_status_string(status)
  end subroutine

end program

! Each rank makes some rows of a grid, and all triangulate it together.
program example
  use mpi
  use delhier_mpi
  implicit none
  integer, parameter :: columns = 50, rows_each = 10
  real(c_double) :: x(columns, rows_each), y(columns, rows_each)
  integer(c_int64_t), allocatable :: corners(:, :)
  integer(c_size_t) :: count
  type(c_ptr) :: part
  integer :: rank, column, row, total, error

  call MPI_Init(error)
  call MPI_Comm_rank(MPI_COMM_WORLD, rank, error)
  do concurrent (column = 1:columns, row = 1:rows_each)
    x(column, row) = column
    y(column, row) = row + rank * rows_each
  end do
  call require(delhier_mpi_triangulate_f64(MPI_COMM_WORLD, c_null_ptr, x, y, c_sizeof(x(1, 1)), &
    size(x, kind=c_size_t), part))

  count = delhier_part_triangle_count(part)
  allocate (corners(3, count))
  call require(delhier_part_triangles(part, corners, count))
  call delhier_part_destroy(part)
  call MPI_Reduce(size(corners, 2), total, 1, MPI_INTEGER, MPI_SUM, 0, MPI_COMM_WORLD, error)
  if (rank == 0) print '(i0, a)', total, ' triangles'
  deallocate (corners)
  call MPI_Finalize(error)
contains
  subroutine require(status)
    integer(c_int32_t), intent(in) :: status
    if (status /= DELHIER_OK) error stop 'delhier failed'
  end subroutine
end program

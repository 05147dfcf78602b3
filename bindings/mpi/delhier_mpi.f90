! delhier over MPI, for Fortran. delhier_mpi.h describes it. `comm` is the integer of `use mpi`, or
! comm%MPI_VAL under mpi_f08. The delhier_part functions of the module delhier read and free a part.
module delhier_mpi
  use, intrinsic :: iso_c_binding
  use delhier
  implicit none

  interface
    function delhier_mpi_triangulate_f64(comm, options, x, y, stride, count, part) &
        bind(c, name="delhier_mpi_fortran_triangulate_f64")
      import
      integer(c_int), value :: comm
      type(c_ptr), value :: options
      real(c_double), intent(in) :: x(*), y(*)
      integer(c_size_t), value :: stride, count
      type(c_ptr), intent(out) :: part
      integer(c_int32_t) :: delhier_mpi_triangulate_f64
    end function
  end interface
end module

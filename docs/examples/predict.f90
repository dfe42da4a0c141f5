! Predicts two measures at three distances from one earthquake.
program predict
  use, intrinsic :: iso_c_binding
  use groundmotion
  implicit none

  integer(c_size_t), parameter :: rows = 3, measures = 2
  character(8, c_char), target :: names(4) = &
    [character(8) :: "mag"//c_null_char, "rake"//c_null_char, "vs30"//c_null_char, "rjb"//c_null_char]
  real(c_double), target :: mag = 7.1d0, rake = 180, vs30 = 760, rjb(rows) = [5, 20, 80]
  real(c_double) :: ln_median(rows, measures), sigma(rows, measures)
  type(groundmotion_input) :: inputs(4)
  integer(c_int64_t) :: predictor
  integer :: row

  inputs(1) = groundmotion_input(c_loc(names(1)), c_loc(mag), 1)
  inputs(2) = groundmotion_input(c_loc(names(2)), c_loc(rake), 1)
  inputs(3) = groundmotion_input(c_loc(names(3)), c_loc(vs30), 1)
  inputs(4) = groundmotion_input(c_loc(names(4)), c_loc(rjb), rows)

  call require(groundmotion_prepare("BA08"//c_null_char, "PGA,SA(1)"//c_null_char, predictor))
  call require(groundmotion_predict(predictor, rows, inputs, 4_c_size_t, ln_median, sigma, output_length=rows*measures))
  call require(groundmotion_free(predictor))

  do row = 1, int(rows)
    print '(i2, " km: PGA ", f5.3, " g (sigma ", f5.3, "), SA(1) ", f5.3, " g (sigma ", f5.3, ")")', &
      nint(rjb(row)), exp(ln_median(row, 1)), sigma(row, 1), exp(ln_median(row, 2)), sigma(row, 2)
  end do

contains

  subroutine require(status)
    integer(c_int), intent(in) :: status
    character(:), allocatable :: message

    if (status /= 0) then
      message = groundmotion_error()
      error stop message
    end if
  end subroutine

end program

! The part of groundmotion.h that predicts, in Fortran 2018. The header describes each function.
module groundmotion
  use, intrinsic :: iso_c_binding
  implicit none
  private
  public :: groundmotion_input, groundmotion_prepare, groundmotion_predict, groundmotion_free, groundmotion_error

  ! The name must end with c_null_char. It and the values need the attribute target, so that c_loc can point to them.
  type, bind(c) :: groundmotion_input
    type(c_ptr) :: name
    type(c_ptr) :: values
    integer(c_size_t) :: count
  end type

  interface
    integer(c_int) function groundmotion_prepare(model, measures, predictor) bind(c)
      import
      character(kind=c_char), intent(in) :: model(*), measures(*)
      integer(c_int64_t), intent(out) :: predictor
    end function

    ! Each output has the shape (rows, measures). Leave out those that are not wanted.
    integer(c_int) function groundmotion_predict(predictor, rows, inputs, input_count, &
                                                 ln_median, sigma, tau, phi, output_length) bind(c)
      import
      integer(c_int64_t), value :: predictor
      integer(c_size_t), value :: rows, input_count, output_length
      type(groundmotion_input), intent(in) :: inputs(*)
      real(c_double), intent(out), optional :: ln_median(*), sigma(*), tau(*), phi(*)
    end function

    integer(c_int) function groundmotion_free(predictor) bind(c)
      import
      integer(c_int64_t), value :: predictor
    end function

    type(c_ptr) function groundmotion_last_error() bind(c)
      import
    end function

    integer(c_size_t) function strlen(text) bind(c)
      import
      type(c_ptr), value :: text
    end function
  end interface

contains

  ! Why this thread's last failed call failed.
  function groundmotion_error() result(message)
    character(:), allocatable :: message
    character(kind=c_char), pointer :: letters(:)
    type(c_ptr) :: text

    text = groundmotion_last_error()
    call c_f_pointer(text, letters, [strlen(text)])
    allocate (character(size(letters)) :: message)
    message = transfer(letters, message)
  end function

end module

NAME:
    dec_counted
RETURN:
    dec_inex
OUTPUT:
    dec_ptr
INPUT:
    dec_srcptr
    long int
    dec_rnd_t

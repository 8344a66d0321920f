NAME:
    dec_constant
RETURN:
    dec_inex
OUTPUT:
    dec_ptr
INPUT:
    dec_rnd_t

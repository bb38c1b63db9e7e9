#ifdef PHASELAB_SLEEF
#include "core/numeric/vector_functions.h"

#include <immintrin.h>
#include <sleef.h>

void phaselab::applyWithAvx512(VectorFunction function, double* out, const double* a, const double* b,
                               std::size_t count) {
    for (std::size_t first = 0; first < count; first += 8) {
        __m512d value = _mm512_loadu_pd(a + first);
        switch (function) {
        case VectorFunction::Exp: value = Sleef_expd8_u10avx512f(value); break;
        case VectorFunction::Log: value = Sleef_logd8_u35avx512f(value); break;
        case VectorFunction::Sin: value = Sleef_sind8_u35avx512f(value); break;
        case VectorFunction::Cos: value = Sleef_cosd8_u35avx512f(value); break;
        case VectorFunction::Tan: value = Sleef_tand8_u35avx512f(value); break;
        case VectorFunction::Atan: value = Sleef_atand8_u35avx512f(value); break;
        case VectorFunction::Sinh: value = Sleef_sinhd8_u35avx512f(value); break;
        case VectorFunction::Power: value = Sleef_powd8_u10avx512f(value, _mm512_loadu_pd(b + first)); break;
        }
        _mm512_storeu_pd(out + first, value);
    }
}
#endif

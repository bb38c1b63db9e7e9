#ifdef PHASELAB_SLEEF
#include "core/numeric/vector_functions.h"

#include <immintrin.h>
#include <sleef.h>

void phaselab::applyWithAvx2(VectorFunction function, double* out, const double* a, const double* b,
                             std::size_t count) {
    for (std::size_t first = 0; first < count; first += 4) {
        __m256d value = _mm256_loadu_pd(a + first);
        switch (function) {
        case VectorFunction::Exp: value = Sleef_expd4_u10avx2(value); break;
        case VectorFunction::Log: value = Sleef_logd4_u35avx2(value); break;
        case VectorFunction::Sin: value = Sleef_sind4_u35avx2(value); break;
        case VectorFunction::Cos: value = Sleef_cosd4_u35avx2(value); break;
        case VectorFunction::Tan: value = Sleef_tand4_u35avx2(value); break;
        case VectorFunction::Atan: value = Sleef_atand4_u35avx2(value); break;
        case VectorFunction::Sinh: value = Sleef_sinhd4_u35avx2(value); break;
        case VectorFunction::Power: value = Sleef_powd4_u10avx2(value, _mm256_loadu_pd(b + first)); break;
        }
        _mm256_storeu_pd(out + first, value);
    }
}
#endif

/**
 * Operations on 128 bits in memory. The scalar branches are compiled only for the benchmark that
 * measures what SIMD gains.
 */
// biome-ignore lint/complexity/noStaticOnlyClass: TypeScript's grammar allows @inline only on methods
export class Block {
  @inline
  static isEmpty(block: usize): bool {
    if (ASC_FEATURE_SIMD) return !v128.any_true(v128.load(block));
    return (load<u64>(block) | load<u64>(block, 8)) === 0;
  }

  @inline
  static equal(a: usize, b: usize): bool {
    if (ASC_FEATURE_SIMD) return !v128.any_true(v128.xor(v128.load(a), v128.load(b)));
    return load<u64>(a) === load<u64>(b) && load<u64>(a, 8) === load<u64>(b, 8);
  }

  @inline
  static meet(a: usize, b: usize): bool {
    if (ASC_FEATURE_SIMD) return v128.any_true(v128.and(v128.load(a), v128.load(b)));
    return ((load<u64>(a) & load<u64>(b)) | (load<u64>(a, 8) & load<u64>(b, 8))) !== 0;
  }

  @inline
  static copy(into: usize, from: usize): void {
    if (ASC_FEATURE_SIMD) {
      v128.store(into, v128.load(from));
    } else {
      store<u64>(into, load<u64>(from));
      store<u64>(into, load<u64>(from, 8), 8);
    }
  }

  @inline
  static unite(into: usize, from: usize): void {
    if (ASC_FEATURE_SIMD) {
      v128.store(into, v128.or(v128.load(into), v128.load(from)));
    } else {
      store<u64>(into, load<u64>(into) | load<u64>(from));
      store<u64>(into, load<u64>(into, 8) | load<u64>(from, 8), 8);
    }
  }

  @inline
  static intersect(into: usize, from: usize): void {
    if (ASC_FEATURE_SIMD) {
      v128.store(into, v128.and(v128.load(into), v128.load(from)));
    } else {
      store<u64>(into, load<u64>(into) & load<u64>(from));
      store<u64>(into, load<u64>(into, 8) & load<u64>(from, 8), 8);
    }
  }

  @inline
  static subtract(into: usize, from: usize): void {
    if (ASC_FEATURE_SIMD) {
      v128.store(into, v128.andnot(v128.load(into), v128.load(from)));
    } else {
      store<u64>(into, load<u64>(into) & ~load<u64>(from));
      store<u64>(into, load<u64>(into, 8) & ~load<u64>(from, 8), 8);
    }
  }
}

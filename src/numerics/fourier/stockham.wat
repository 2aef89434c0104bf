;; Stockham's FFT of radix 4, with one complex number in each vector, and the passes that make a
;; cosine transform of it. `simd-fft.ts` lays out the memory.
(module
  (memory (export "memory") 0)

  ;; Splits each of the interleaved transforms of length n in four, from address x to address y.
  ;; `stride` is the bytes between two entries of one transform. For each p below n/4, w holds the
  ;; twiddle factors exp(-2πi·rp/n) for r = 1, 2, 3, each as (re, re) and then (-im, im).
  (func (export "radix4") (param $n i32) (param $stride i32) (param $x i32) (param $y i32) (param $w i32)
    (local $quarter i32) (local $end i32) (local $groupEnd i32)
    (local $a v128) (local $b v128) (local $c v128) (local $d v128) (local $z v128)
    (local $sumAC v128) (local $sumBD v128) (local $lessAC v128) (local $turnedBD v128)
    (local.set $quarter (i32.mul (i32.shr_u (local.get $n) (i32.const 2)) (local.get $stride)))
    (local.set $end (i32.add (local.get $x) (local.get $quarter)))
    (loop $groups
      (local.set $groupEnd (i32.add (local.get $x) (local.get $stride)))
      (loop $butterflies
        (local.set $a (v128.load (local.get $x)))
        (local.set $b (v128.load (i32.add (local.get $x) (local.get $quarter))))
        (local.set $c (v128.load (i32.add (local.get $x) (i32.mul (local.get $quarter) (i32.const 2)))))
        (local.set $d (v128.load (i32.add (local.get $x) (i32.mul (local.get $quarter) (i32.const 3)))))
        (local.set $sumAC (f64x2.add (local.get $a) (local.get $c)))
        (local.set $sumBD (f64x2.add (local.get $b) (local.get $d)))
        (local.set $lessAC (f64x2.sub (local.get $a) (local.get $c)))
        ;; -i(b - d). The shuffle swaps the real and the imaginary part.
        (local.set $z (f64x2.sub (local.get $b) (local.get $d)))
        (local.set $turnedBD (f64x2.mul (v128.const f64x2 1 -1)
          (i8x16.shuffle 8 9 10 11 12 13 14 15 0 1 2 3 4 5 6 7 (local.get $z) (local.get $z))))

        (v128.store (local.get $y) (f64x2.add (local.get $sumAC) (local.get $sumBD)))

        ;; The other three are multiplied by their twiddle factors in line: older engines inline no call.
        (local.set $z (f64x2.add (local.get $lessAC) (local.get $turnedBD)))
        (v128.store (i32.add (local.get $y) (local.get $stride))
          (f64x2.add (f64x2.mul (v128.load (local.get $w)) (local.get $z))
            (f64x2.mul (v128.load offset=16 (local.get $w))
              (i8x16.shuffle 8 9 10 11 12 13 14 15 0 1 2 3 4 5 6 7 (local.get $z) (local.get $z)))))

        (local.set $z (f64x2.sub (local.get $sumAC) (local.get $sumBD)))
        (v128.store (i32.add (local.get $y) (i32.mul (local.get $stride) (i32.const 2)))
          (f64x2.add (f64x2.mul (v128.load offset=32 (local.get $w)) (local.get $z))
            (f64x2.mul (v128.load offset=48 (local.get $w))
              (i8x16.shuffle 8 9 10 11 12 13 14 15 0 1 2 3 4 5 6 7 (local.get $z) (local.get $z)))))

        (local.set $z (f64x2.sub (local.get $lessAC) (local.get $turnedBD)))
        (v128.store (i32.add (local.get $y) (i32.mul (local.get $stride) (i32.const 3)))
          (f64x2.add (f64x2.mul (v128.load offset=64 (local.get $w)) (local.get $z))
            (f64x2.mul (v128.load offset=80 (local.get $w))
              (i8x16.shuffle 8 9 10 11 12 13 14 15 0 1 2 3 4 5 6 7 (local.get $z) (local.get $z)))))

        (local.set $y (i32.add (local.get $y) (i32.const 16)))
        (local.set $x (i32.add (local.get $x) (i32.const 16)))
        (br_if $butterflies (i32.lt_u (local.get $x) (local.get $groupEnd))))
      (local.set $y (i32.add (local.get $y) (i32.mul (local.get $stride) (i32.const 3))))
      (local.set $w (i32.add (local.get $w) (i32.const 96)))
      (br_if $groups (i32.lt_u (local.get $x) (local.get $end)))))

  ;; The interleaved transforms of length 2, in place.
  (func (export "radix2") (param $stride i32) (param $x i32)
    (local $end i32) (local $a v128) (local $b v128)
    (local.set $end (i32.add (local.get $x) (local.get $stride)))
    (loop $butterflies
      (local.set $a (v128.load (local.get $x)))
      (local.set $b (v128.load (i32.add (local.get $x) (local.get $stride))))
      (v128.store (local.get $x) (f64x2.add (local.get $a) (local.get $b)))
      (v128.store (i32.add (local.get $x) (local.get $stride)) (f64x2.sub (local.get $a) (local.get $b)))
      (local.set $x (i32.add (local.get $x) (i32.const 16)))
      (br_if $butterflies (i32.lt_u (local.get $x) (local.get $end)))))

  ;; The even-numbered of `length` bytes of reals, followed by the odd-numbered in reverse.
  (func (export "pack") (param $length i32) (param $x i32) (param $y i32)
    (local $back i32) (local $a v128) (local $b v128)
    (local.set $back (i32.add (local.get $y) (local.get $length)))
    (loop $fours
      (local.set $back (i32.sub (local.get $back) (i32.const 16)))
      (local.set $a (v128.load (local.get $x)))
      (local.set $b (v128.load offset=16 (local.get $x)))
      (v128.store (local.get $y)
        (i8x16.shuffle 0 1 2 3 4 5 6 7 16 17 18 19 20 21 22 23
          (local.get $a) (local.get $b)))
      (v128.store (local.get $back)
        (i8x16.shuffle 8 9 10 11 12 13 14 15 24 25 26 27 28 29 30 31
          (local.get $b) (local.get $a)))
      (local.set $x (i32.add (local.get $x) (i32.const 32)))
      (local.set $y (i32.add (local.get $y) (i32.const 16)))
      (br_if $fours (i32.lt_u (local.get $y) (local.get $back)))))

  ;; The inverse of that.
  (func (export "unpack") (param $length i32) (param $x i32) (param $y i32)
    (local $back i32) (local $a v128) (local $b v128)
    (local.set $back (i32.add (local.get $x) (local.get $length)))
    (loop $fours
      (local.set $back (i32.sub (local.get $back) (i32.const 16)))
      (local.set $a (v128.load (local.get $x)))
      (local.set $b (v128.load (local.get $back)))
      (v128.store (local.get $y)
        (i8x16.shuffle 0 1 2 3 4 5 6 7 24 25 26 27 28 29 30 31
          (local.get $a) (local.get $b)))
      (v128.store offset=16 (local.get $y)
        (i8x16.shuffle 8 9 10 11 12 13 14 15 16 17 18 19 20 21 22 23
          (local.get $a) (local.get $b)))
      (local.set $x (i32.add (local.get $x) (i32.const 16)))
      (local.set $y (i32.add (local.get $y) (i32.const 32)))
      (br_if $fours (i32.lt_u (local.get $x) (local.get $back)))))

  ;; From the spectrum to the cosine coefficients, but for the first and the middle one: the loop of
  ;; `toCoefficients` in `cosine-transform.ts`. Here k and m count bytes.
  (func (export "twist") (param $length i32) (param $x i32) (param $y i32) (param $cos i32)
    (local $k i32) (local $m i32) (local $k4 i32) (local $cosEnd i32) (local $end i32)
    (local $z v128) (local $low v128) (local $high v128) (local $even v128) (local $odd v128)
    (local $turned v128) (local $scale v128)
    (local.set $scale (f64x2.splat (f64.div (f64.const 8) (f64.convert_i32_u (local.get $length)))))
    (local.set $cosEnd (i32.add (local.get $cos) (local.get $length)))
    (local.set $end (i32.add (local.get $y) (local.get $length)))
    (local.set $m (i32.shr_u (local.get $length) (i32.const 1)))
    (loop $frequencies
      (local.set $k (i32.add (local.get $k) (i32.const 8)))
      (local.set $m (i32.sub (local.get $m) (i32.const 8)))
      (local.set $k4 (i32.shl (local.get $k) (i32.const 2)))
      (local.set $low (v128.load (i32.add (local.get $x) (i32.shl (local.get $k) (i32.const 1)))))
      (local.set $high (f64x2.mul (v128.const f64x2 1 -1)
        (v128.load (i32.add (local.get $x) (i32.shl (local.get $m) (i32.const 1))))))
      (local.set $even (f64x2.mul (local.get $scale) (f64x2.add (local.get $low) (local.get $high))))
      (local.set $z (f64x2.mul (local.get $scale) (f64x2.sub (local.get $low) (local.get $high))))
      (local.set $odd (f64x2.mul (v128.const f64x2 1 -1)
        (i8x16.shuffle 8 9 10 11 12 13 14 15 0 1 2 3 4 5 6 7 (local.get $z) (local.get $z))))
      (local.set $turned (f64x2.add
        (f64x2.mul (v128.load64_splat (i32.add (local.get $cos) (local.get $k4))) (local.get $odd))
        (f64x2.mul (v128.load64_splat (i32.sub (local.get $cosEnd) (local.get $k4)))
          (f64x2.mul (v128.const f64x2 1 -1)
            (i8x16.shuffle 8 9 10 11 12 13 14 15 0 1 2 3 4 5 6 7 (local.get $odd) (local.get $odd))))))

      (local.set $z (f64x2.add (local.get $even) (local.get $turned)))
      (local.set $z (f64x2.add
        (f64x2.mul (v128.load64_splat (i32.add (local.get $cos) (local.get $k)))
          (f64x2.mul (v128.const f64x2 1 -1) (local.get $z)))
        (f64x2.mul (v128.load64_splat (i32.sub (local.get $cosEnd) (local.get $k)))
          (i8x16.shuffle 8 9 10 11 12 13 14 15 0 1 2 3 4 5 6 7 (local.get $z) (local.get $z)))))
      (v128.store64_lane 0 (i32.add (local.get $y) (local.get $k)) (local.get $z))
      (v128.store64_lane 1 (i32.sub (local.get $end) (local.get $k)) (local.get $z))

      (local.set $z (f64x2.mul (v128.const f64x2 1 -1) (f64x2.sub (local.get $even) (local.get $turned))))
      (local.set $z (f64x2.add
        (f64x2.mul (v128.load64_splat (i32.add (local.get $cos) (local.get $m)))
          (f64x2.mul (v128.const f64x2 1 -1) (local.get $z)))
        (f64x2.mul (v128.load64_splat (i32.sub (local.get $cosEnd) (local.get $m)))
          (i8x16.shuffle 8 9 10 11 12 13 14 15 0 1 2 3 4 5 6 7 (local.get $z) (local.get $z)))))
      (v128.store64_lane 0 (i32.add (local.get $y) (local.get $m)) (local.get $z))
      (v128.store64_lane 1 (i32.sub (local.get $end) (local.get $m)) (local.get $z))
      (br_if $frequencies (i32.lt_u (local.get $k) (local.get $m)))))

  ;; The way back: the loop of `toValues`, whose `turned` has the other sign.
  (func (export "untwist") (param $length i32) (param $x i32) (param $y i32) (param $cos i32)
    (local $k i32) (local $m i32) (local $k4 i32) (local $cosEnd i32) (local $end i32)
    (local $z v128) (local $low v128) (local $high v128) (local $even v128) (local $odd v128)
    (local $turned v128)
    (local.set $cosEnd (i32.add (local.get $cos) (local.get $length)))
    (local.set $end (i32.add (local.get $x) (local.get $length)))
    (local.set $m (i32.shr_u (local.get $length) (i32.const 1)))
    (loop $frequencies
      (local.set $k (i32.add (local.get $k) (i32.const 8)))
      (local.set $m (i32.sub (local.get $m) (i32.const 8)))
      (local.set $k4 (i32.shl (local.get $k) (i32.const 2)))
      (local.set $z (v128.load64_lane 1 (i32.sub (local.get $end) (local.get $k))
        (v128.load64_zero (i32.add (local.get $x) (local.get $k)))))
      (local.set $low (f64x2.add
        (f64x2.mul (v128.load64_splat (i32.add (local.get $cos) (local.get $k)))
          (f64x2.mul (v128.const f64x2 1 -1) (local.get $z)))
        (f64x2.mul (v128.load64_splat (i32.sub (local.get $cosEnd) (local.get $k)))
          (i8x16.shuffle 8 9 10 11 12 13 14 15 0 1 2 3 4 5 6 7 (local.get $z) (local.get $z)))))
      (local.set $z (v128.load64_lane 1 (i32.sub (local.get $end) (local.get $m))
        (v128.load64_zero (i32.add (local.get $x) (local.get $m)))))
      (local.set $z (f64x2.add
        (f64x2.mul (v128.load64_splat (i32.add (local.get $cos) (local.get $m)))
          (f64x2.mul (v128.const f64x2 1 -1) (local.get $z)))
        (f64x2.mul (v128.load64_splat (i32.sub (local.get $cosEnd) (local.get $m)))
          (i8x16.shuffle 8 9 10 11 12 13 14 15 0 1 2 3 4 5 6 7 (local.get $z) (local.get $z)))))
      (local.set $high (f64x2.mul (v128.const f64x2 1 -1) (local.get $z)))

      (local.set $even (f64x2.add (local.get $low) (local.get $high)))
      (local.set $odd (f64x2.sub (local.get $low) (local.get $high)))
      (local.set $turned (f64x2.add
        (f64x2.mul (v128.load64_splat (i32.sub (local.get $cosEnd) (local.get $k4))) (local.get $odd))
        (f64x2.mul (v128.load64_splat (i32.add (local.get $cos) (local.get $k4)))
          (f64x2.mul (v128.const f64x2 1 -1)
            (i8x16.shuffle 8 9 10 11 12 13 14 15 0 1 2 3 4 5 6 7 (local.get $odd) (local.get $odd))))))
      (v128.store (i32.add (local.get $y) (i32.shl (local.get $m) (i32.const 1)))
        (f64x2.mul (v128.const f64x2 0.5 0.5) (f64x2.sub (local.get $even) (local.get $turned))))
      (v128.store (i32.add (local.get $y) (i32.shl (local.get $k) (i32.const 1)))
        (f64x2.mul (v128.const f64x2 0.5 -0.5) (f64x2.add (local.get $even) (local.get $turned))))
      (br_if $frequencies (i32.lt_u (local.get $k) (local.get $m))))))

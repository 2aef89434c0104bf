;; Stockham's FFT of radix 4, with one complex number in each vector. `simd-fft.ts` lays out the
;; memory. `npm run kernel` assembles this file into `stockham-bytes.ts`.
(module
  (import "fft" "memory" (memory 1))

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
      (br_if $butterflies (i32.lt_u (local.get $x) (local.get $end))))))

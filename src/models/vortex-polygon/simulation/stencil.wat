;; The loops of `stencil.ts` for two nodes at a time, with the same operations in the same order.
(module
  (memory (export "memory") 0)

  ;; Over `length` bytes of nodes. The tangents at the start of the step are at address 0.
  ;; Two triples fill three vectors: A, B and C as they lie in memory, or 1, 2 and 3 by coordinate.
  (func (export "pairs")
    (param $length i32) (param $from i32) (param $to i32) (param $sum i32) (param $X i32)
    (param $flip f64) (param $toStage f64) (param $toSum f64) (param $toX f64)
    (local $padded i32)
    (local $flips v128) (local $toStages v128) (local $toSums v128) (local $toXs v128)
    (local $a v128) (local $b v128) (local $d v128) (local $e v128) (local $k v128)
    (local $tA v128) (local $tB v128) (local $tC v128) (local $t1 v128) (local $t2 v128) (local $t3 v128)
    (local $bendA v128) (local $bendB v128) (local $bendC v128)
    (local $slopeA v128) (local $slopeB v128) (local $slopeC v128)
    (local $w1 v128) (local $w2 v128) (local $w3 v128) (local $k1 v128) (local $k2 v128) (local $k3 v128)
    (local.set $flips (f64x2.splat (local.get $flip)))
    (local.set $toStages (f64x2.splat (local.get $toStage)))
    (local.set $toSums (f64x2.splat (local.get $toSum)))
    (local.set $toXs (f64x2.splat (local.get $toX)))
    (loop $next
      (local.set $a (v128.load (local.get $from)))
      (local.set $b (v128.load offset=24 (local.get $from)))
      (local.set $tA (v128.load offset=48 (local.get $from)))
      (local.set $d (v128.load offset=72 (local.get $from)))
      (local.set $e (v128.load offset=96 (local.get $from)))
      (local.set $bendA (f64x2.sub
        (f64x2.mul (v128.const f64x2 16 16) (f64x2.add (local.get $d) (local.get $b)))
        (f64x2.add (local.get $e) (local.get $a))))
      (local.set $slopeA (f64x2.sub
        (f64x2.mul (v128.const f64x2 8 8) (f64x2.sub (local.get $d) (local.get $b)))
        (f64x2.sub (local.get $e) (local.get $a))))

      (local.set $a (v128.load offset=16 (local.get $from)))
      (local.set $b (v128.load offset=40 (local.get $from)))
      (local.set $tB (v128.load offset=64 (local.get $from)))
      (local.set $d (v128.load offset=88 (local.get $from)))
      (local.set $e (v128.load offset=112 (local.get $from)))
      (local.set $bendB (f64x2.sub
        (f64x2.mul (v128.const f64x2 16 16) (f64x2.add (local.get $d) (local.get $b)))
        (f64x2.add (local.get $e) (local.get $a))))
      (local.set $slopeB (f64x2.sub
        (f64x2.mul (v128.const f64x2 8 8) (f64x2.sub (local.get $d) (local.get $b)))
        (f64x2.sub (local.get $e) (local.get $a))))

      (local.set $a (v128.load offset=32 (local.get $from)))
      (local.set $b (v128.load offset=56 (local.get $from)))
      (local.set $tC (v128.load offset=80 (local.get $from)))
      (local.set $d (v128.load offset=104 (local.get $from)))
      (local.set $e (v128.load offset=128 (local.get $from)))
      (local.set $bendC (f64x2.sub
        (f64x2.mul (v128.const f64x2 16 16) (f64x2.add (local.get $d) (local.get $b)))
        (f64x2.add (local.get $e) (local.get $a))))
      (local.set $slopeC (f64x2.sub
        (f64x2.mul (v128.const f64x2 8 8) (f64x2.sub (local.get $d) (local.get $b)))
        (f64x2.sub (local.get $e) (local.get $a))))

      (local.set $t1 (i8x16.shuffle 0 1 2 3 4 5 6 7 24 25 26 27 28 29 30 31
        (local.get $tA)
        (local.get $tB)))
      (local.set $t2 (i8x16.shuffle 8 9 10 11 12 13 14 15 16 17 18 19 20 21 22 23
        (local.get $tA)
        (local.get $tC)))
      (local.set $t3 (i8x16.shuffle 0 1 2 3 4 5 6 7 24 25 26 27 28 29 30 31
        (local.get $tB)
        (local.get $tC)))

      ;; T ∧ T_s goes to X.
      (local.set $w1 (i8x16.shuffle 0 1 2 3 4 5 6 7 24 25 26 27 28 29 30 31
        (local.get $slopeA)
        (local.get $slopeB)))
      (local.set $w2 (i8x16.shuffle 8 9 10 11 12 13 14 15 16 17 18 19 20 21 22 23
        (local.get $slopeA)
        (local.get $slopeC)))
      (local.set $w3 (i8x16.shuffle 0 1 2 3 4 5 6 7 24 25 26 27 28 29 30 31
        (local.get $slopeB)
        (local.get $slopeC)))
      (local.set $k1 (f64x2.mul
        (local.get $flips)
        (f64x2.sub
          (f64x2.mul (local.get $t2) (local.get $w3))
          (f64x2.mul (local.get $t3) (local.get $w2)))))
      (local.set $k2 (f64x2.sub
        (f64x2.mul (local.get $t3) (local.get $w1))
        (f64x2.mul (local.get $t1) (local.get $w3))))
      (local.set $k3 (f64x2.sub
        (f64x2.mul (local.get $t1) (local.get $w2))
        (f64x2.mul (local.get $t2) (local.get $w1))))
      (local.set $k (i8x16.shuffle 0 1 2 3 4 5 6 7 16 17 18 19 20 21 22 23
        (local.get $k1)
        (local.get $k2)))
      (v128.store (local.get $X)
        (f64x2.add (v128.load (local.get $X)) (f64x2.mul (local.get $toXs) (local.get $k))))
      (local.set $k (i8x16.shuffle 0 1 2 3 4 5 6 7 24 25 26 27 28 29 30 31
        (local.get $k3)
        (local.get $k1)))
      (v128.store offset=16 (local.get $X)
        (f64x2.add (v128.load offset=16 (local.get $X)) (f64x2.mul (local.get $toXs) (local.get $k))))
      (local.set $k (i8x16.shuffle 8 9 10 11 12 13 14 15 24 25 26 27 28 29 30 31
        (local.get $k2)
        (local.get $k3)))
      (v128.store offset=32 (local.get $X)
        (f64x2.add (v128.load offset=32 (local.get $X)) (f64x2.mul (local.get $toXs) (local.get $k))))

      ;; T ∧ T_ss goes to the sum and to the next stage.
      (local.set $w1 (i8x16.shuffle 0 1 2 3 4 5 6 7 24 25 26 27 28 29 30 31
        (local.get $bendA)
        (local.get $bendB)))
      (local.set $w2 (i8x16.shuffle 8 9 10 11 12 13 14 15 16 17 18 19 20 21 22 23
        (local.get $bendA)
        (local.get $bendC)))
      (local.set $w3 (i8x16.shuffle 0 1 2 3 4 5 6 7 24 25 26 27 28 29 30 31
        (local.get $bendB)
        (local.get $bendC)))
      (local.set $k1 (f64x2.mul
        (local.get $flips)
        (f64x2.sub
          (f64x2.mul (local.get $t2) (local.get $w3))
          (f64x2.mul (local.get $t3) (local.get $w2)))))
      (local.set $k2 (f64x2.sub
        (f64x2.mul (local.get $t3) (local.get $w1))
        (f64x2.mul (local.get $t1) (local.get $w3))))
      (local.set $k3 (f64x2.sub
        (f64x2.mul (local.get $t1) (local.get $w2))
        (f64x2.mul (local.get $t2) (local.get $w1))))
      (local.set $k (i8x16.shuffle 0 1 2 3 4 5 6 7 16 17 18 19 20 21 22 23
        (local.get $k1)
        (local.get $k2)))
      (v128.store offset=48 (local.get $sum)
        (f64x2.add
          (v128.load offset=48 (local.get $sum))
          (f64x2.mul (local.get $toSums) (local.get $k))))
      (v128.store offset=48 (local.get $to)
        (f64x2.add
          (v128.load offset=48 (local.get $padded))
          (f64x2.mul (local.get $toStages) (local.get $k))))
      (local.set $k (i8x16.shuffle 0 1 2 3 4 5 6 7 24 25 26 27 28 29 30 31
        (local.get $k3)
        (local.get $k1)))
      (v128.store offset=64 (local.get $sum)
        (f64x2.add
          (v128.load offset=64 (local.get $sum))
          (f64x2.mul (local.get $toSums) (local.get $k))))
      (v128.store offset=64 (local.get $to)
        (f64x2.add
          (v128.load offset=64 (local.get $padded))
          (f64x2.mul (local.get $toStages) (local.get $k))))
      (local.set $k (i8x16.shuffle 8 9 10 11 12 13 14 15 24 25 26 27 28 29 30 31
        (local.get $k2)
        (local.get $k3)))
      (v128.store offset=80 (local.get $sum)
        (f64x2.add
          (v128.load offset=80 (local.get $sum))
          (f64x2.mul (local.get $toSums) (local.get $k))))
      (v128.store offset=80 (local.get $to)
        (f64x2.add
          (v128.load offset=80 (local.get $padded))
          (f64x2.mul (local.get $toStages) (local.get $k))))

      (local.set $from (i32.add (local.get $from) (i32.const 48)))
      (local.set $to (i32.add (local.get $to) (i32.const 48)))
      (local.set $sum (i32.add (local.get $sum) (i32.const 48)))
      (local.set $X (i32.add (local.get $X) (i32.const 48)))
      (local.set $padded (i32.add (local.get $padded) (i32.const 48)))
      (br_if $next (i32.lt_u (local.get $padded) (local.get $length)))))

  ;; Writes the tangents of `sum`, at unit length, to address 0. Both begin with 48 bytes of ghosts.
  (func (export "normalise") (param $length i32) (param $sum i32) (param $sigma f64)
    (local $padded i32) (local $sigmas v128) (local $scale v128)
    (local $tA v128) (local $tB v128) (local $tC v128) (local $t1 v128) (local $t2 v128) (local $t3 v128)
    (local.set $sigmas (f64x2.splat (local.get $sigma)))
    (loop $next
      (local.set $tA (v128.load offset=48 (local.get $sum)))
      (local.set $tB (v128.load offset=64 (local.get $sum)))
      (local.set $tC (v128.load offset=80 (local.get $sum)))
      (local.set $t1 (i8x16.shuffle 0 1 2 3 4 5 6 7 24 25 26 27 28 29 30 31
        (local.get $tA)
        (local.get $tB)))
      (local.set $t2 (i8x16.shuffle 8 9 10 11 12 13 14 15 16 17 18 19 20 21 22 23
        (local.get $tA)
        (local.get $tC)))
      (local.set $t3 (i8x16.shuffle 0 1 2 3 4 5 6 7 24 25 26 27 28 29 30 31
        (local.get $tB)
        (local.get $tC)))
      (local.set $scale (f64x2.div
        (v128.const f64x2 1 1)
        (f64x2.sqrt (f64x2.sub
          (f64x2.mul (local.get $t1) (local.get $t1))
          (f64x2.mul
            (local.get $sigmas)
            (f64x2.add
              (f64x2.mul (local.get $t2) (local.get $t2))
              (f64x2.mul (local.get $t3) (local.get $t3))))))))
      (v128.store offset=48 (local.get $padded)
        (f64x2.mul (local.get $tA) (f64x2.splat (f64x2.extract_lane 0 (local.get $scale)))))
      (v128.store offset=64 (local.get $padded) (f64x2.mul (local.get $tB) (local.get $scale)))
      (v128.store offset=80 (local.get $padded)
        (f64x2.mul (local.get $tC) (f64x2.splat (f64x2.extract_lane 1 (local.get $scale)))))

      (local.set $sum (i32.add (local.get $sum) (i32.const 48)))
      (local.set $padded (i32.add (local.get $padded) (i32.const 48)))
      (br_if $next (i32.lt_u (local.get $padded) (local.get $length))))))

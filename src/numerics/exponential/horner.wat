;; `twoLevels` of `horner.ts` for the even and the odd entries at once, with the same operations in
;; the same order.
(module
  (memory (export "memory") 0)

  ;; Eight rows lie `stride` bytes apart from address 0, each with eight zeros before and after it.
  ;; An address is eight places behind its entry, so offset 64 is entry j, and offset 32 entry j − 4.
  (func (export "twoLevels")
    (param $c i32) (param $stride i32) (param $keep i32)
    (local $v0 i32) (local $v1 i32) (local $v2 i32) (local $v3 i32)
    (local $diagonal i32) (local $near i32) (local $far i32) (local $sum i32)
    (local $p v128) (local $q v128) (local $r v128) (local $s v128) (local $w2 v128) (local $inner v128)
    (local $inner0 v128) (local $inner1 v128) (local $inner2 v128) (local $inner3 v128)
    (local $outer0 v128) (local $outer1 v128) (local $outer2 v128) (local $outer3 v128)
    (local.set $v1 (i32.add (local.get $v0) (local.get $stride)))
    (local.set $v2 (i32.add (local.get $v1) (local.get $stride)))
    (local.set $v3 (i32.add (local.get $v2) (local.get $stride)))
    (local.set $diagonal (i32.add (local.get $v3) (local.get $stride)))
    (local.set $near (i32.add (local.get $diagonal) (local.get $stride)))
    (local.set $far (i32.add (local.get $near) (local.get $stride)))
    (local.set $sum (i32.add (local.get $far) (local.get $stride)))
    (loop $next
      (local.set $p (v128.load offset=64 (local.get $v0)))
      (local.set $q (v128.load offset=64 (local.get $v1)))
      (local.set $r (v128.load offset=64 (local.get $v2)))
      (local.set $s (v128.load offset=64 (local.get $v3)))
      (local.set $w2 (if
        (result v128)
        (local.get $keep)
        (then (v128.load offset=64 (local.get $sum)))
        (else
          (f64x2.add
            (f64x2.add
              (f64x2.mul (v128.load64_splat offset=64 (local.get $c)) (local.get $p))
              (f64x2.mul (v128.load64_splat offset=72 (local.get $c)) (local.get $q)))
            (f64x2.add
              (f64x2.mul (v128.load64_splat offset=80 (local.get $c)) (local.get $r))
              (f64x2.mul (v128.load64_splat offset=88 (local.get $c)) (local.get $s)))))))

      (local.set $inner (f64x2.add
        (local.get $inner0)
        (f64x2.mul (v128.load offset=32 (local.get $far)) (local.get $w2))))
      (local.set $inner0 (f64x2.add
        (local.get $inner1)
        (f64x2.mul (v128.load offset=48 (local.get $near)) (local.get $w2))))
      (local.set $inner1 (f64x2.add
        (f64x2.add
          (local.get $inner2)
          (f64x2.mul (v128.load offset=64 (local.get $diagonal)) (local.get $w2)))
        (f64x2.add
          (f64x2.add
            (f64x2.mul (v128.load64_splat offset=32 (local.get $c)) (local.get $p))
            (f64x2.mul (v128.load64_splat offset=40 (local.get $c)) (local.get $q)))
          (f64x2.add
            (f64x2.mul (v128.load64_splat offset=48 (local.get $c)) (local.get $r))
            (f64x2.mul (v128.load64_splat offset=56 (local.get $c)) (local.get $s))))))
      (local.set $inner2 (f64x2.add
        (local.get $inner3)
        (f64x2.mul (v128.load offset=64 (local.get $near)) (local.get $w2))))
      (local.set $inner3 (f64x2.mul (v128.load offset=64 (local.get $far)) (local.get $w2)))

      (v128.store (local.get $sum)
        (f64x2.add (local.get $outer0) (f64x2.mul (v128.load (local.get $far)) (local.get $inner))))
      (local.set $outer0 (f64x2.add
        (local.get $outer1)
        (f64x2.mul (v128.load offset=16 (local.get $near)) (local.get $inner))))
      (local.set $outer1 (f64x2.add
        (local.get $outer2)
        (f64x2.mul (v128.load offset=32 (local.get $diagonal)) (local.get $inner))))
      (local.set $outer2 (f64x2.add
        (local.get $outer3)
        (f64x2.mul (v128.load offset=32 (local.get $near)) (local.get $inner))))
      (local.set $outer3 (f64x2.add
        (f64x2.mul (v128.load offset=32 (local.get $far)) (local.get $inner))
        (f64x2.add
          (f64x2.add
            (f64x2.mul (v128.load64_splat (local.get $c)) (local.get $p))
            (f64x2.mul (v128.load64_splat offset=8 (local.get $c)) (local.get $q)))
          (f64x2.add
            (f64x2.mul (v128.load64_splat offset=16 (local.get $c)) (local.get $r))
            (f64x2.mul (v128.load64_splat offset=24 (local.get $c)) (local.get $s))))))

      (local.set $v0 (i32.add (local.get $v0) (i32.const 16)))
      (local.set $v1 (i32.add (local.get $v1) (i32.const 16)))
      (local.set $v2 (i32.add (local.get $v2) (i32.const 16)))
      (local.set $v3 (i32.add (local.get $v3) (i32.const 16)))
      (local.set $diagonal (i32.add (local.get $diagonal) (i32.const 16)))
      (local.set $near (i32.add (local.get $near) (i32.const 16)))
      (local.set $far (i32.add (local.get $far) (i32.const 16)))
      (local.set $sum (i32.add (local.get $sum) (i32.const 16)))
      (br_if $next (i32.lt_u (local.get $v0) (local.get $stride))))))

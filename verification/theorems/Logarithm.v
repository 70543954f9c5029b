(** The one fact about h(u) = u − ln(1 + u) on which all the majorants rest: h(u)/u² falls. *)

From Majorant Require Export Sums.

Lemma mean_value (f f' : R -> R) a b : a < b -> (forall s, a <= s <= b -> is_derive f s (f' s)) ->
  exists s, f b - f a = f' s * (b - a) /\ a < s < b.
Proof. intros L D; apply MVT_cor2; auto; intros; apply is_derive_Reals; auto. Qed.

Lemma h_0 : h 0 = 0.
Proof. unfold h; rewrite Rplus_0_r, ln_1; lra. Qed.

Lemma ln_le_tangent u : 0 < u -> ln u <= u - 1.
Proof. intros P; pose proof (exp_ineq1_le (ln u)) as E; rewrite exp_ln in E; lra. Qed.

Lemma h_nonneg u : -1 < u -> 0 <= h u.
Proof. intros P; pose proof (ln_le_tangent (1 + u)); unfold h; lra. Qed.

(** The difference of the sides, at sw and sv, starts at 0 and rises with s. *)
Lemma h_ratio w v : -1 < w <= v -> h v * w ^ 2 <= h w * v ^ 2.
Proof.
  intros L.
  destruct (mean_value (fun s => h (s * w) * v ^ 2 - h (s * v) * w ^ 2)
    (fun s => (s * w * v) ^ 2 * (v - w) / ((1 + s * w) * (1 + s * v))) 0 1) as (s & E & I); [lra | |].
  - intros s I. assert (0 < 1 + s * w) by (destruct (Rle_dec 0 w); nra). assert (0 < 1 + s * v) by nra.
    unfold h; auto_derive; [tauto | field; lra].
  - rewrite !Rmult_0_l, !Rmult_1_l, h_0 in E.
    assert (0 < 1 + s * w) by nra. assert (0 < 1 + s * v) by nra.
    enough (0 <= (s * w * v) ^ 2 * (v - w) / ((1 + s * w) * (1 + s * v))) by lra.
    apply Rdiv_le_0_compat; [apply Rmult_le_pos; [apply pow2_ge_0 | lra] | nra].
Qed.

Lemma h_half v : -1 < v -> 0 <= v * (v ^ 2 / 2 - h v).
Proof.
  intros L.
  destruct (mean_value (fun s => v * ((s * v) ^ 2 / 2 - h (s * v)))
    (fun s => (s * v * v) ^ 2 / (1 + s * v)) 0 1) as (s & E & I); [lra | |].
  - intros s I. assert (0 < 1 + s * v) by (destruct (Rle_dec 0 v); nra).
    unfold h; auto_derive; [tauto | field; lra].
  - rewrite !Rmult_0_l, !Rmult_1_l, h_0 in E.
    enough (0 <= (s * v * v) ^ 2 / (1 + s * v)) by lra.
    apply Rdiv_le_0_compat; [apply pow2_ge_0 | nra].
Qed.

(** The parabola kv² that meets h at w lies above it to the right, and below it to the left. *)
Lemma parabola w : -1 < w -> exists k, h w = k * w ^ 2 /\
  (forall v, w <= v -> h v <= k * v ^ 2) /\ (forall v, -1 < v <= w -> k * v ^ 2 <= h v).
Proof.
  intros L; destruct (Req_dec w 0) as [-> | N].
  - exists (/ 2); rewrite h_0; split; [lra |].
    split; intros v I; (destruct (Req_dec v 0) as [-> | N]; [rewrite h_0; lra |]);
      pose proof (h_half v ltac:(lra)); [assert (0 < v) by lra | assert (v < 0) by lra]; nra.
  - assert (0 < w ^ 2) by (apply pow2_gt_0; auto).
    exists (h w / w ^ 2). assert (E : h w = h w / w ^ 2 * w ^ 2) by (field; auto).
    split; [exact E |]. revert E; generalize (h w / w ^ 2); intros k E.
    split; intros v I; [pose proof (h_ratio w v ltac:(lra)) as R | pose proof (h_ratio v w I) as R];
      rewrite E in R; apply Rmult_le_reg_r with (w ^ 2); lra.
Qed.

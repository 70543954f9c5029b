(** Two points with the moments of y bound its logarithms. Theorem 2.1, the weighted bound and the
    chain θ₁ ≤ θ₂ ≤ θ₃ follow. *)

From Majorant Require Export Logarithm Moments.

Definition matches S m v A α B β :=
  A + B = S /\ A * α + B * β = S * m /\ A * (α - m) ^ 2 + B * (β - m) ^ 2 = S * v.

Lemma matches_quadratic n r y S m v A α B β c0 c1 c2 (q : R -> R) :
  moments n r y S m v -> matches S m v A α B β ->
  (forall u, q u = c0 + c1 * (u - m) + c2 * (u - m) ^ 2) ->
  Σ i < n, r i * q (y i) = A * q α + B * q β.
Proof.
  intros M (E0 & E1 & E2) Q.
  transitivity (S * (c0 + c2 * v)); [rewrite <- (M _ c1); apply sum_ext; intros; rewrite Q; ring |].
  transitivity ((c0 - c1 * m) * (A + B) + c1 * (A * α + B * β)
    + c2 * (A * (α - m) ^ 2 + B * (β - m) ^ 2)); [rewrite E0, E1, E2 | rewrite !Q]; ring.
Qed.

(** The quadratic q touches ln(c + tu) at α and meets it at β, where the two cross. *)
Lemma two_points n r y S m v A α B β c t :
  positive n r -> moments n r y S m v -> matches S m v A α B β ->
  0 <= t -> 0 < c + t * α -> 0 < c + t * β -> (∀ i < n, 0 < c + t * y i) ->
  let bound := A * ln (c + t * α) + B * ln (c + t * β) in
  ((∀ i < n, β <= y i) -> bound <= Σ i < n, r i * ln (c + t * y i)) /\
  ((∀ i < n, y i <= β) -> Σ i < n, r i * ln (c + t * y i) <= bound).
Proof.
  intros P M E T Pa Pb Py bound.
  set (s := t / (c + t * α)); assert (Ps : 0 <= s) by (apply Rdiv_le_0_compat; auto).
  assert (L : forall u, 0 < c + t * u ->
    -1 < s * (u - α) /\ ln (c + t * u) = ln (c + t * α) + s * (u - α) - h (s * (u - α))).
  { intros u; replace (c + t * u) with ((c + t * α) * (1 + s * (u - α))) by (unfold s; field; lra).
    intros U; assert (0 < 1 + s * (u - α)) by nra. unfold h; rewrite ln_mult; auto; lra. }
  destruct (L β Pb) as (W & Lb), (parabola _ W) as (k & K & Above & Below).
  set (q u := ln (c + t * α) + s * (u - α) - k * (s * (u - α)) ^ 2).
  replace bound with (Σ i < n, r i * q (y i)).
  - split; intros O; apply weighted_le; auto; intros i I; specialize (O i I);
      destruct (L _ (Py i I)) as (Z & ->); unfold q;
      [specialize (Above (s * (y i - α)) ltac:(nra)) | specialize (Below (s * (y i - α)) ltac:(nra))]; lra.
  - rewrite (matches_quadratic n r y S m v A α B β (q m) (s - 2 * k * s ^ 2 * (m - α)) (- k * s ^ 2) q M E);
      unfold bound, q; [rewrite Lb, K | intros]; ring.
Qed.

Lemma within_above β t u : within β t -> β <= u -> 0 < 1 + t * u.
Proof. intros (T & W) L; nra. Qed.

Lemma two_points_h n r y S m v A α B β t :
  positive n r -> moments n r y S m v -> matches S m v A α B β ->
  β <= α -> (∀ i < n, β <= y i) -> within β t ->
  Σ i < n, r i * h (t * y i) <= A * h (t * α) + B * h (t * β).
Proof.
  intros P M E O L W; pose proof (fun u => within_above β t u W) as D.
  destruct (two_points n r y S m v A α B β 1 t) as (K & _); auto; try apply W. specialize (K L).
  rewrite (sum_linear n _ 1 (fun i => r i * (t * y i)) (-1) (fun i => r i * ln (1 + t * y i))),
    (matches_quadratic n r y S m v A α B β (t * m) t 0 (Rmult t) M E); unfold h; intros; lra.
Qed.

Lemma plain_matches n m v e : v = (n - 1) * e ^ 2 -> matches n m v (n - 1) (m + e) 1 (m - (n - 1) * e).
Proof. intros ->; repeat split; ring. Qed.

Lemma paper_matches n z : (2 <= n)%nat -> min_lower n z <= max_lower n z /\
  matches (INR n) (mean n z) (sd n z ^ 2) (INR n - 1) (max_lower n z) 1 (min_lower n z).
Proof.
  intros N; pose proof (two_le n N); destruct (bounds_by_e n z N) as (e & E & Q & -> & _ & -> & _).
  split; [nra | apply plain_matches, Q].
Qed.

Lemma paper_logs n z c t : (2 <= n)%nat -> 0 <= t -> 0 < c + t * min_lower n z ->
  (INR n - 1) * ln (c + t * max_lower n z) + ln (c + t * min_lower n z) <= Σ i < n, ln (c + t * z i).
Proof.
  intros N T W; destruct (paper_matches n z N) as (O & E); pose proof (outer_bounds n z N) as L.
  destruct (two_points _ _ _ _ _ _ _ _ _ _ c t (ones_positive n) (plain_moments n z N) E) as (K & _);
    auto; [nra | intros i I; specialize (L i I); nra |].
  unfold ones in K; rewrite sum_scal, !Rmult_1_l in K; apply K, L.
Qed.

Theorem thm_2_1 : thm_2_1_statement.
Proof.
  intros n z N P; pose proof (outer_bounds n z N) as L; unfold A₁, A₂.
  assert (I : forall u, 0 + 1 * u = u) by (intros; ring).
  assert (Z : Σ i < n, ln (0 + 1 * z i) = Σ i < n, ln (z i)) by (apply sum_ext; intros; rewrite I; auto).
  assert (U : 0 < min_upper n z).
  { destruct (least_positive n z P) as (a & Pa & A).
    destruct (inner_bounds n z a (max_upper n z) N) as (K & _); [split; [apply A | apply L]; auto | lra]. }
  repeat split; auto.
  - intros W; pose proof (paper_logs n z 0 1 N) as K; rewrite Z, !I in K; apply K; lra.
  - assert (E : matches (INR n) (mean n z) (sd n z ^ 2) (INR n - 1) (min_upper n z) 1 (max_upper n z)).
    { destruct (bounds_by_e n z N) as (e & _ & -> & _ & -> & _ & ->); repeat split; ring. }
    pose proof (P 0%nat ltac:(lia)); pose proof (L 0%nat ltac:(lia)).
    destruct (two_points _ _ _ _ _ _ _ _ _ _ 0 1 (ones_positive n) (plain_moments n z N) E) as (_ & K);
      try lra; [intros; rewrite I; auto |].
    unfold ones in K; rewrite sum_scal, Z, !I, !Rmult_1_l in K; apply K, L.
Qed.

Lemma move_scaled x d t i : 0 < x i -> move x t d i = x i * (1 + t * scaled x d i).
Proof. intros; unfold move, scaled; field; lra. Qed.

Lemma move_positive n x d β t :
  positive n x -> (∀ i < n, β <= scaled x d i) -> within β t -> positive n (move x t d).
Proof.
  intros P L W i I; rewrite move_scaled by auto; apply Rmult_lt_0_compat; eauto using within_above.
Qed.

Theorem theta1_le_theta2 : theta1_le_theta2_statement.
Proof.
  intros n g r x d t N P W; split.
  - eapply move_positive; eauto; apply outer_bounds, N.
  - pose proof (paper_logs n (scaled x d) 1 t N (proj1 W) (proj2 W)); unfold θ₁, θ₂; lra.
Qed.

(** One logarithm, at a point below all the others, bounds them too. *)
Lemma one_point n r y ν w t : positive n r -> (∀ i < n, - ν <= y i) -> within (- ν) t ->
  Σ i < n, r i * y i ^ 2 = w * ν ^ 2 -> Σ i < n, r i * h (t * y i) <= w * h (t * - ν).
Proof.
  intros P L (T & W) E; destruct (parabola (t * - ν)) as (k & -> & K & _); [lra |].
  apply Rle_trans with (k * t ^ 2 * (Σ i < n, r i * y i ^ 2)); [| rewrite E; lra].
  rewrite <- sum_scal; apply sum_le; intros i I; specialize (L i I); specialize (P i I).
  specialize (K (t * y i) ltac:(nra)); nra.
Qed.

Lemma minus_sqrt_le u s : u ^ 2 <= s -> - sqrt s <= u.
Proof. intros L; pose proof (sqrt_pos s); pose proof (sqrt_sqrt s ltac:(nra)); nra. Qed.

Theorem theta2_le_theta3 : theta2_le_theta3_statement.
Proof.
  intros n g r x d t N W; unfold θ₂, θ₃; generalize dependent (scaled x d); intros y W.
  pose proof (two_le n N); destruct (paper_matches n y N) as (O & E).
  pose proof (matches_quadratic _ _ _ _ (mean n y) _ _ _ _ _ (mean n y ^ 2) (2 * mean n y) 1 (fun u => u * u)
    (plain_moments n y N) E ltac:(intros; cbv beta; ring)) as Q.
  unfold ones in Q; rewrite sum_scal, !Rmult_1_l in Q; fold (dot n y y) in Q; destruct E as (_ & E & _).
  set (α := max_lower n y) in *; set (β := min_lower n y) in *.
  assert (L : - length n y <= β) by (apply minus_sqrt_le; nra).
  split; [split; [apply W | eapply within_above; eauto] |].
  pose proof (one_point 2 (fun i => match i with 0%nat => INR n - 1 | _ => 1 end)
    (fun i => match i with 0%nat => α | _ => β end) (length n y) 1 t
    ltac:(intros [|] _; lra) ltac:(intros [|] _; lra) W) as K.
  cbn [sum] in K; unfold length at 1 in K; rewrite pow2_sqrt in K by nra; specialize (K ltac:(lra)).
  unfold h in K; replace (1 + t * - length n y) with (1 - t * length n y) in K by ring.
  rewrite <- E; lra.
Qed.

Lemma radau_matches n r y β : (1 <= n)%nat -> positive n r -> (∀ i < n, β <= y i) ->
  let M := radau n r y β in β <= point_α M /\
  matches (sum n r) (weighted_mean n r y) (weighted_variance n r y) (weight_A M) (point_α M) (weight_B M) β /\
  ((weighted_variance n r y = 0 -> weighted_mean n r y <= β) -> proper M).
Proof.
  intros N P L; pose proof (weighted_moments n r y N P) as M; pose proof (sum_positive n r P _ N).
  destruct (mean_above _ _ _ _ _ _ P M β N L) as (O & Z); pose proof (variance_nonneg _ _ _ _ _ _ P M N) as V.
  unfold radau, proper, matches; cbn [weight_A weight_B point_α point_β].
  set (m := weighted_mean n r y) in *; set (v := weighted_variance n r y) in *.
  destruct V as [V | <-].
  - assert (0 < m - β) by (destruct O; [| rewrite Z in V]; lra).
    assert (0 < v / (m - β)) by (apply Rdiv_lt_0_compat; auto).
    assert (0 < v / (v + (m - β) ^ 2)) by (apply Rdiv_lt_0_compat; nra).
    assert (v / (v + (m - β) ^ 2) <= 1) by (apply Rle_div_l; nra).
    split; [lra | split; [repeat split; field; try split; nra | intros _; nra]].
  - unfold Rdiv; rewrite !Rmult_0_l; repeat split; lra.
Qed.

Theorem weighted_bound : weighted_bound_statement.
Proof.
  intros n r y β t N P L W; destruct (radau_matches n r y β N P L) as (O & E & _).
  exact (two_points_h _ _ _ _ _ _ _ _ _ _ t P (weighted_moments n r y N P) E O L W).
Qed.

Definition majorant n r y M := proper M /\ (∀ i < n, point_β M <= y i) /\
  forall t, within (point_β M) t -> Σ i < n, r i * h (t * y i) <= value M t.

Lemma radau_majorant n r y β : (1 <= n)%nat -> positive n r -> (∀ i < n, β <= y i) ->
  (weighted_variance n r y = 0 -> weighted_mean n r y <= β) -> majorant n r y (radau n r y β).
Proof.
  intros N P L Z; split; [apply radau_matches | split; [| intros; apply weighted_bound]]; auto.
Qed.

Lemma rule_majorant n r y M : positive n r -> rule n r y M -> majorant n r y M.
Proof.
  intros P [a (L & i & I & <-) | a (L & i & I & <-) | a (L & i & I & <-) | ρ N U];
    try (assert (N : (1 <= n)%nat) by lia; pose proof (weighted_moments n r y N P) as W; pose proof (P i I)).
  - apply radau_majorant; auto; intros Z.
    pose proof (deviation _ _ _ _ _ _ P W i I) as D; rewrite Z in D.
    assert ((y i - weighted_mean n r y) ^ 2 <= 0) by nra. nra.
  - apply radau_majorant; auto; [intros j J | intros ->; rewrite sqrt_0; lra].
    pose proof (spread _ _ _ _ _ _ P W (r i) (P i I) j J (L j J)) as D; apply Rabs_le_between in D; lra.
  - pose proof (weighted_entry n r (fun j => y j ^ 2) P ltac:(intros; apply pow2_ge_0)) as E; cbv beta in E.
    assert (O : ∀ j < n, y j ^ 2 <= (Σ k < n, r k * y k ^ 2) / r i).
    { intros j J; apply -> Rle_div_r; auto; specialize (E j J); specialize (L j J); nra. }
    pose proof (sqrt_pos ((Σ k < n, r k * y k ^ 2) / r i)).
    unfold majorant, proper, value; cbn [weight_A weight_B point_α point_β].
    split; [lra | split; [intros; apply minus_sqrt_le; auto | intros t T]].
    rewrite Rmult_0_l, Rplus_0_l; apply one_point; auto using minus_sqrt_le.
    rewrite pow2_sqrt; [field; lra | specialize (O i I); nra].
  - pose proof (two_le n N); destruct (paper_matches n y N) as (O & E).
    assert (0 < ρ) by (rewrite <- (U 0%nat); [apply P |]; lia).
    pose proof (fun i I => proj1 (outer_bounds n y N i I)) as L.
    unfold majorant, proper, value; cbn [weight_A weight_B point_α point_β].
    split; [nra | split; [exact L | intros t T]].
    pose proof (two_points_h _ _ _ _ _ _ _ _ _ _ t (ones_positive n) (plain_moments n y N) E O L T).
    rewrite (sum_ext n _ (fun i => ρ * (ones i * h (t * y i)))), sum_scal; [nra |].
    intros i I; rewrite U by auto; unfold ones; ring.
Qed.

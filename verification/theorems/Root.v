(** The minimiser of −Dt + A·h(tα) + B·h(tβ), and the paper's four cases. *)

From Majorant Require Export TwoPoints.

Lemma value_0 M : value M 0 = 0.
Proof. unfold value; rewrite !Rmult_0_l, h_0; ring. Qed.

Section Root.
  Variables A α B β D : R.
  Let M := {| weight_A := A; point_α := α; weight_B := B; point_β := β |}.
  Hypothesis Proper : proper M.
  Let P := A * α ^ 2.
  Let Q := B * β ^ 2.
  Let a := α * β * (A * α + B * β - D).
  Let b := α * (A * α - D) + β * (B * β - D).
  Let Δ := (D * (α - β) - P + Q) ^ 2 + 4 * P * Q.
  Let f t := - D * t + value M t.

  Definition slope t := - D + P * t / (1 + t * α) + Q * t / (1 + t * β).

  Lemma signs : 0 <= A /\ 0 <= B /\ β <= α /\ (0 < B \/ 0 < A /\ α = β) /\ 0 <= P /\ 0 <= Q.
  Proof. destruct Proper as (? & ? & ? & ?); cbn in *; unfold P, Q; repeat split; auto; nra. Qed.

  Lemma within_both t : within β t -> 0 <= t /\ 0 < 1 + t * α /\ 0 < 1 + t * β.
  Proof. pose proof signs; unfold within; nra. Qed.

  Lemma change s t : 0 <= s < t -> within β t ->
    exists u, f t - f s = slope u * (t - s) /\ s < u < t /\ within β u.
  Proof.
    intros L W; assert (I : forall u, s <= u <= t -> within β u).
    { unfold within in *; intros u U; destruct (Rle_dec 0 β); nra. }
    destruct (mean_value f slope s t) as (u & E & U); [lra | | exists u; split; [| split; [| apply I]]; lra].
    intros u (_ & ? & ?)%I%within_both; unfold f, value, h, slope, P, Q; cbn [M weight_A weight_B point_α point_β].
    auto_derive; [tauto | field; lra].
  Qed.

  Lemma slope_quadratic t : within β t ->
    slope t = (a * t ^ 2 + b * t - D) / ((1 + t * α) * (1 + t * β)).
  Proof. intros W%within_both; unfold slope, a, b, P, Q; field; lra. Qed.

  (** The slope rises through its root. *)
  Lemma slope_sign s t : 0 < D -> within β s -> within β t -> slope t = 0 ->
    exists k, 0 < k /\ slope s = k * (s - t).
  Proof.
    intros PD S%within_both T%within_both Z; destruct signs as (_ & _ & _ & _ & ? & ?).
    exists (P * / ((1 + s * α) * (1 + t * α)) + Q * / ((1 + s * β) * (1 + t * β))); split.
    - assert (0 < / ((1 + s * α) * (1 + t * α))) by (apply Rinv_0_lt_compat, Rmult_lt_0_compat; lra).
      assert (0 < / ((1 + s * β) * (1 + t * β))) by (apply Rinv_0_lt_compat, Rmult_lt_0_compat; lra).
      destruct (Req_dec P 0) as [E1 |], (Req_dec Q 0) as [E2 |]; try nra.
      unfold slope in Z; rewrite E1, E2 in Z; lra.
    - transitivity (slope s - slope t); [lra | unfold slope; field; lra].
  Qed.

  (** 1/t is the larger root u of Du² − bu − a, and it lies above both 0 and −β. *)
  Lemma larger_root : 0 < D -> β < 0 \/ D < A * α + B * β ->
    sqrt Δ * sqrt Δ = b * b + 4 * a * D /\ 0 < b + sqrt Δ /\ 0 < b + sqrt Δ + 2 * D * β.
  Proof.
    intros PD C; destruct signs as (PA & PB & O & W & PP & PQ); pose proof (sqrt_pos Δ) as PR.
    assert (E : sqrt Δ * sqrt Δ = Δ).
    { apply sqrt_sqrt; pose proof (pow2_ge_0 (D * (α - β) - P + Q)); unfold Δ; nra. }
    assert (E1 : Δ = b * b + 4 * a * D) by (unfold Δ, a, b, P, Q; ring).
    split; [lra |]; destruct (Rtotal_order β 0) as [N | [Z | N]].
    - enough (0 < (b + 2 * D * β) + sqrt Δ) by nra.
      assert (E2 : Δ = (b + 2 * D * β) ^ 2 + 4 * (Q * (D * (α - β)))) by (unfold Δ, b, P, Q; ring).
      assert (0 < β ^ 2) by nra. destruct O as [O | O].
      + assert (0 < Q * (D * (α - β))) by (apply Rmult_lt_0_compat; unfold Q; nra).
        revert E2; generalize (b + 2 * D * β); intros; nra.
      + enough (0 < b + 2 * D * β) by lra. unfold b; rewrite <- O. assert (0 < A + B) by lra. nra.
    - assert (0 < b) by (unfold b; rewrite Z in *; nra). nra.
    - assert (0 < a) by (apply Rmult_lt_0_compat; nra). assert (0 < b + sqrt Δ) by nra. nra.
  Qed.

  Lemma root_cases : 0 < D ->
    (root M D = p_infty /\ 0 <= β /\ A * α + B * β <= D) \/
    exists t, root M D = Finite t /\ 0 < t /\ within β t /\ slope t = 0.
  Proof.
    intros PD; unfold root, M; fold P Q; fold a b Δ; destruct (Rle_dec D 0); [lra |].
    destruct (Rle_dec 0 (Rmin _ _)) as [C | C]; [left; revert C; apply Rmin_case_strong; intuition lra | right].
    destruct (larger_root PD) as (E & U & V); [revert C; apply Rmin_case; lra |].
    pose proof (sqrt_pos Δ); set (s := sqrt Δ) in *.
    assert (Ea : a = (s * s - b * b) / (4 * D)) by (rewrite E; field; lra).
    assert (T : 0 < 2 * D / (b + s)) by (apply Rdiv_lt_0_compat; lra).
    assert (W : within β (2 * D / (b + s))).
    { split; [lra |]. replace (1 + _) with ((b + s + 2 * D * β) / (b + s)) by (field; lra).
      apply Rdiv_lt_0_compat; auto. }
    exists (2 * D / (b + s)); split; [| split; [| split]]; auto.
    - destruct (Rlt_dec 0 b); auto; f_equal; rewrite Ea; field; nra.
    - rewrite slope_quadratic by auto; apply Rmult_eq_0_compat_r; rewrite Ea; field; lra.
  Qed.

  (** Up to its root, the function falls. *)
  Lemma falls s t : 0 < D -> 0 <= s < t -> Rbar_le t (root M D) -> within β t /\ f t < f s.
  Proof.
    intros PD L; destruct signs as (PA & PB & O & _).
    destruct (root_cases PD) as [(-> & Pb & C) | (m & -> & Pm & W & Z)]; cbn [Rbar_le]; intros T.
    - assert (I : within β t) by (split; nra). split; auto.
      destruct (change s t L I) as (u & E & U & K); enough (slope u < 0) by nra.
      rewrite slope_quadratic by auto; apply within_both in K.
      apply Rlt_div_l; [apply Rmult_lt_0_compat; lra |].
      assert (0 <= A * α) by nra. assert (0 <= B * β) by nra. assert (0 <= α * β) by nra.
      assert (a <= 0) by (unfold a; nra). assert (b <= 0) by (unfold b; nra). nra.
    - assert (I : within β t) by (unfold within in *; destruct (Rle_dec 0 β); nra). split; auto.
      destruct (change s t L I) as (u & E & U & K), (slope_sign u m) as (k & ? & ?); auto.
      assert (slope u < 0) by nra. nra.
  Qed.

  Lemma minimiser :
    match root M D with
    | Finite t => within β t /\ (0 < D -> 0 < t) /\ forall s, within β s -> f t <= f s
    | p_infty => 0 <= β /\ forall s t, 0 <= s < t -> f t < f s
    | m_infty => False
    end.
  Proof.
    destruct (Rle_dec D 0) as [N | PD%Rnot_le_lt].
    - unfold root, M; destruct (Rle_dec D 0); [| lra].
      split; [split; lra | split; [lra | intros s W%within_both]]; destruct signs as (? & ? & _).
      unfold f; rewrite value_0; pose proof (h_nonneg (s * α) ltac:(lra)); pose proof (h_nonneg (s * β) ltac:(lra)).
      unfold value; cbn [M weight_A weight_B point_α point_β]; nra.
    - pose proof (fun s t => falls s t PD) as F.
      destruct (root_cases PD) as [(E & ? & _) | (t & E & ? & W & Z)]; rewrite E in *; split; auto.
      + intros; apply F; cbn; auto.
      + split; auto; intros s S; destruct (Rtotal_order s t) as [L | [-> | L]]; [| lra |].
        * left; apply F; cbn; [split; [apply S |] |]; lra.
        * destruct (change t s) as (u & ? & ? & U); [lra | auto |].
          destruct (slope_sign u t) as (k & ? & ?); auto. assert (0 < slope u) by nra. nra.
  Qed.
End Root.

Theorem stable_root : stable_root_statement.
Proof. intros [A α B β] D; apply minimiser. Qed.

Lemma linear_root p q t : p <> 0 -> t = q / p <-> p * t = q.
Proof. intros N; split; [intros -> | intros <-]; field; auto. Qed.

Lemma quadratic_roots p Δ t :
  0 <= Δ /\ (t = (p - sqrt Δ) / 2 \/ t = (p + sqrt Δ) / 2) <-> (2 * t - p) ^ 2 = Δ.
Proof.
  split.
  - intros (P%sqrt_sqrt & [-> | ->]); lra.
  - intros <-; split; [apply pow2_ge_0 |].
    rewrite <- Rsqr_pow2, sqrt_Rsqr_abs; unfold Rabs; destruct (Rcase_abs _); lra.
Qed.

(** The printed cases give just the roots of the quadratic that is ω′ without its divisors. *)
Lemma printed_quadratic n η α β t : 2 <= n -> n * η < (n - 1) * α + β ->
  printed_root n η α β t <->
  η * α * β * t ^ 2 + (η * (α + β) - α * β) * t + η - ((n - 1) * α + β) / n = 0.
Proof.
  intros N L; unfold printed_root; cbv zeta; rewrite quadratic_roots.
  assert (K : η < ((n - 1) * α + β) / n) by (apply Rlt_div_r; lra).
  assert (C : forall p q, p <> 0 /\ t = q / p <-> p <> 0 /\ p * t = q).
  { intros p q; pose proof (linear_root p q t); tauto. }
  rewrite !C; destruct (Req_dec (η * α * β) 0) as [Z | Z].
  - revert K; generalize (((n - 1) * α + β) / n); intros m K; rewrite Z; split.
    + intros [(-> & _ & E) | [(-> & _ & E) | [(-> & _ & E) | (E & _)]]]; lra.
    + apply Rmult_integral in Z as [[-> | ->]%Rmult_integral | ->]; intros E;
        [left | right; left | do 2 right; left]; repeat split; try lra; intros F;
        apply (f_equal (Rmult t)) in F; lra.
  - assert (η <> 0 /\ α <> 0 /\ β <> 0) as (? & ? & ?) by (repeat split; intros ->; lra).
    set (q := _ + η - _); set (Δ := _ - (2 * n - 4) / _ * _); set (l := (2 * t - _) ^ 2).
    assert (E : (l - Δ) * (η * α * β) = 4 * q) by (unfold l, Δ, q; field; repeat split; lra).
    split; [intros [(? & _) | [(? & _) | [(? & _) | (_ & F)]]]; [.. | rewrite F in E]; lra |].
    intros F; do 3 right; split; auto; apply Rmult_eq_reg_r with (2 := Z); lra.
Qed.

Theorem root_in_domain : root_in_domain_statement.
Proof.
  intros n η α β N O L C; set (D := (n - 1) * α + β - n * η).
  assert (P : proper (Build_two_logs (n - 1) α 1 β)) by (unfold proper; cbn; lra).
  assert (PD : 0 < D) by (unfold D; lra).
  destruct (root_cases _ _ _ _ D P PD) as [(_ & ? & K) | (m & _ & Pm & W & Z)]; [unfold D in K; nra |].
  exists m; split; [| split]; auto; intros t T.
  destruct (slope_sign _ _ _ _ D P t m PD T W Z) as (k & Pk & E), (within_both _ _ _ _ P t T) as (_ & Pa & Pb).
  assert (R : slope (n - 1) α 1 β D t = 0 <-> t = m) by (rewrite E; split; nra).
  rewrite <- R; split.
  - assert (S : is_derive (ω n η α β) t (slope (n - 1) α 1 β D t)).
    { unfold ω, slope, D; auto_derive; [tauto | field; lra]. }
    split; [intros F%is_derive_unique; apply is_derive_unique in S; congruence | intros <-; auto].
  - rewrite printed_quadratic by auto; set (q := _ + η - _).
    assert (F : slope (n - 1) α 1 β D t * ((1 + t * α) * (1 + t * β)) = n * q) by (unfold slope, D, q; field; lra).
    pose proof (Rmult_lt_0_compat _ _ Pa Pb); revert F H; generalize ((1 + t * α) * (1 + t * β)); split; nra.
Qed.

(** Proposition 2.1, and its first bound for any weights. *)

From Majorant Require Export Sums.

(** Under the weights r, y has the mass S, the mean m and the variance v. *)
Definition moments n (r y : vector) S m v := forall c0 c1 c2,
  Σ i < n, r i * (c0 + c1 * (y i - m) + c2 * (y i - m) ^ 2) = S * (c0 + c2 * v).

Lemma moments_intro n r y S m v :
  sum n r = S -> dot n r y = S * m -> Σ i < n, r i * (y i - m) ^ 2 = S * v -> moments n r y S m v.
Proof.
  intros E0 E1 E2 c0 c1 c2.
  transitivity ((c0 - c1 * m) * sum n r + c1 * dot n r y + c2 * (Σ i < n, r i * (y i - m) ^ 2)).
  - clear; unfold dot; induction n; cbn [sum]; lra.
  - rewrite E0, E1, E2; ring.
Qed.

Lemma weighted_moments n r y : (1 <= n)%nat -> positive n r ->
  moments n r y (sum n r) (weighted_mean n r y) (weighted_variance n r y).
Proof.
  intros N P; pose proof (sum_positive n r P 0%nat N).
  apply moments_intro; [| unfold weighted_mean | unfold weighted_variance]; auto; field; lra.
Qed.

Section Moments.
  Variables (n : nat) (r y : vector) (S m v : R).
  Hypotheses (P : positive n r) (M : moments n r y S m v).

  Lemma product_moment a b : Σ i < n, r i * ((y i - a) * (y i - b)) = S * ((m - a) * (m - b) + v).
  Proof.
    rewrite <- (Rmult_1_l v), <- (M _ (2 * m - a - b)); apply sum_ext; intros; ring.
  Qed.

  Lemma first_moment c a : Σ i < n, r i * (c * (y i - a)) = S * (c * (m - a)).
  Proof.
    transitivity (S * (c * (m - a) + 0 * v)); [rewrite <- (M _ c); apply sum_ext; intros |]; ring.
  Qed.

  Lemma square_entry a : ∀ i < n, r i * ((y i - a) * (y i - a)) <= S * ((m - a) * (m - a) + v).
  Proof.
    rewrite <- product_moment; apply (weighted_entry n r (fun i => (y i - a) * (y i - a))); auto.
    intros; apply Rle_0_sqr.
  Qed.

  Lemma entry_le_mass : ∀ i < n, 0 < r i <= S.
  Proof.
    replace S with (sum n r); [apply sum_positive, P |].
    transitivity (S * (1 + 0 * v)); [rewrite <- (M _ 0); apply sum_ext; intros |]; ring.
  Qed.

  Lemma variance_nonneg : (1 <= n)%nat -> 0 <= v.
  Proof.
    intros N; pose proof (square_entry m _ N); pose proof (entry_le_mass _ N).
    pose proof (Rle_0_sqr (y 0%nat - m)); unfold Rsqr in *; nra.
  Qed.

  (** Samuelson's inequality, with weights. *)
  Lemma deviation : ∀ i < n, r i * ((y i - m) ^ 2 + v) <= S * v.
  Proof.
    intros i L; pose proof (variance_nonneg ltac:(lia)); pose proof (entry_le_mass i L).
    destruct (Req_dec (y i - m) 0) as [-> | N]; [nra |].
    pose proof (square_entry (m - v / (y i - m)) i L) as E; pose proof (pow2_gt_0 _ N).
    apply Rmult_le_reg_r with (((y i - m) ^ 2 + v) / (y i - m) ^ 2); [apply Rdiv_lt_0_compat; lra |].
    eapply Rle_trans; [| eapply Rle_trans; [exact E |]]; right; field; auto.
  Qed.

  Lemma spread least : 0 < least -> ∀ i < n, least <= r i ->
    Rabs (y i - m) <= sqrt v * sqrt (S / least - 1).
  Proof.
    intros Z i L R; pose proof (variance_nonneg ltac:(lia)); pose proof (deviation i L).
    rewrite <- sqrt_mult_alt, <- sqrt_Rsqr_abs by auto; apply sqrt_le_1_alt.
    apply Rmult_le_reg_r with least; auto.
    replace (v * (S / least - 1) * least) with (S * v - v * least) by (field; lra).
    pose proof (pow2_ge_0 (y i - m)); unfold Rsqr; nra.
  Qed.

  Lemma mean_above a : (1 <= n)%nat -> (∀ i < n, a <= y i) -> a <= m /\ (m = a -> v = 0).
  Proof.
    intros N L; pose proof (entry_le_mass _ N).
    assert (U : ∀ i < n, 0 <= 1 * (y i - a)) by (intros i I; specialize (L i I); lra).
    pose proof (weighted_nonneg n r _ P U) as T; pose proof (weighted_entry n r _ P U) as E.
    cbv beta in *; rewrite first_moment in *; split; [nra | intros Z].
    pose proof (product_moment a a) as V; rewrite (sum_ext n _ (fun _ => 0)), sum_const, Z in V; [nra |].
    intros i I; specialize (E i I); specialize (L i I); pose proof (P i I); rewrite Z in E.
    replace (y i) with a by nra; ring.
  Qed.

  (** The inequality of Bhatia and Davis. *)
  Lemma variance_le a b : (1 <= n)%nat -> (∀ i < n, a <= y i <= b) -> v <= (m - a) * (b - m).
  Proof.
    intros N L; pose proof (entry_le_mass _ N).
    enough (E : Σ i < n, r i * ((y i - a) * (y i - b)) <= Σ i < n, 0).
    - rewrite product_moment, sum_const in E; nra.
    - apply sum_le; intros i I; specialize (L i I); pose proof (P i I).
      assert ((y i - a) * (y i - b) <= 0) by nra. nra.
  Qed.
End Moments.

Definition ones : vector := fun _ => 1.

Lemma ones_positive n : positive n ones.
Proof. intros i _; unfold ones; lra. Qed.

Lemma two_le n : (2 <= n)%nat -> 2 <= INR n.
Proof. apply (le_INR 2). Qed.

Lemma plain_moments n z : (2 <= n)%nat -> moments n ones z (INR n) (mean n z) (sd n z ^ 2).
Proof.
  intros N%two_le; apply moments_intro; unfold dot, ones.
  - rewrite sum_const; ring.
  - rewrite sum_scal; unfold mean; field; lra.
  - unfold sd; rewrite sum_scal, pow2_sqrt; [field; lra |].
    apply Rdiv_le_0_compat; [apply sum_nonneg; intros; apply pow2_ge_0 | lra].
Qed.

(** With e = σ/√(n − 1), the four bounds are z̄ ± e and z̄ ± (n − 1)e. *)
Lemma bounds_by_e n z : (2 <= n)%nat -> exists e, 0 <= e /\ sd n z ^ 2 = (INR n - 1) * e ^ 2 /\
  min_lower n z = mean n z - (INR n - 1) * e /\ min_upper n z = mean n z - e /\
  max_lower n z = mean n z + e /\ max_upper n z = mean n z + (INR n - 1) * e.
Proof.
  intros N%two_le; exists (sd n z / sqrt (INR n - 1)); unfold min_lower, min_upper, max_lower, max_upper.
  pose proof (sqrt_lt_R0 (INR n - 1) ltac:(lra)) as P; pose proof (sqrt_sqrt (INR n - 1) ltac:(lra)) as E.
  revert P E; generalize (sqrt (INR n - 1)); intros s P <-.
  split; [apply Rdiv_le_0_compat; [apply sqrt_pos | auto] |]; repeat split; field; lra.
Qed.

Lemma outer_bounds n z : (2 <= n)%nat -> ∀ i < n, min_lower n z <= z i <= max_upper n z.
Proof.
  intros N i L.
  pose proof (spread _ _ _ _ _ _ (ones_positive n) (plain_moments n z N) 1 Rlt_0_1 i L (Rle_refl _)) as E.
  rewrite sqrt_pow2, Rdiv_1 in E by apply sqrt_pos; apply Rabs_le_between in E.
  unfold min_lower, max_upper; lra.
Qed.

Lemma inner_bounds n z a b : (2 <= n)%nat -> (∀ i < n, a <= z i <= b) ->
  (b <= max_upper n z -> a <= min_upper n z) /\ (min_lower n z <= a -> max_lower n z <= b).
Proof.
  intros N L; pose proof (two_le n N); pose proof (outer_bounds n z N 0%nat ltac:(lia)) as O.
  pose proof (variance_le _ _ _ _ _ _ (ones_positive n) (plain_moments n z N) a b ltac:(lia) L) as V.
  destruct (bounds_by_e n z N) as (e & E & Q & E1 & -> & -> & E4); rewrite E1, E4 in *; rewrite Q in V.
  specialize (L 0%nat ltac:(lia)); destruct E as [E | <-]; [| lra].
  assert (K : 0 < (INR n - 1) * e) by nra.
  assert (0 < (mean n z - a) * (b - mean n z)) by nra.
  assert (a < mean n z) by nra. assert (mean n z < b) by nra.
  split; intros B; [enough (e <= mean n z - a) by lra | enough (e <= b - mean n z) by lra];
    apply Rmult_le_reg_l with (1 := K); nra.
Qed.

(** One entry −(n − 1)c, and all others c. *)
Definition outlier n c : vector := fun i => match i with O => - (INR n - 1) * c | _ => c end.

Lemma sum_outlier n c (f : R -> R) :
  (1 <= n)%nat -> Σ i < n, f (outlier n c i) = f (- (INR n - 1) * c) + (INR n - 1) * f c.
Proof.
  unfold outlier; generalize (- (INR n - 1) * c); intros a.
  induction 1 as [| k K IH]; [simpl; ring |].
  cbn [sum]; rewrite IH, S_INR; destruct k; [lia | ring].
Qed.

Lemma outlier_bounds n c : (2 <= n)%nat -> c ^ 2 = 1 -> let z := outlier n c in
  0 < sd n z /\ min_lower n z = 1 - INR n /\ min_upper n z = -1 /\
  max_lower n z = 1 /\ max_upper n z = INR n - 1.
Proof.
  intros N C z; pose proof (two_le n N).
  assert (M : mean n z = 0).
  { unfold mean; change (sum n z) with (Σ i < n, id (outlier n c i)).
    rewrite sum_outlier by lia; unfold id; field; lra. }
  assert (D : sd n z = sqrt (INR n - 1)).
  { unfold sd, z in *; rewrite M, (sum_outlier n c (fun u => (u - 0) ^ 2)) by lia; f_equal.
    transitivity ((INR n - 1) * c ^ 2); [field | rewrite C]; lra. }
  pose proof (sqrt_lt_R0 (INR n - 1) ltac:(lra)).
  unfold min_lower, min_upper, max_lower, max_upper; rewrite M, D, sqrt_sqrt by lra.
  repeat split; auto; field; lra.
Qed.

Theorem prop_2_1 : prop_2_1_statement.
Proof.
  intros n N; pose proof (two_le n N); split; [| split].
  - intros z a b (A & i & I & <-) (B & j & J & <-).
    pose proof (outer_bounds n z N i I); pose proof (outer_bounds n z N j J).
    destruct (inner_bounds n z (z i) (z j) N); auto; lra.
  - exists (outlier n 1); destruct (outlier_bounds n 1 N) as (D & -> & _ & -> & _); [lra |].
    repeat split; auto; [| exists 0%nat | | exists 1%nat];
      try (intros [| i] _); try split; try lia; simpl; lra.
  - exists (outlier n (-1)); destruct (outlier_bounds n (-1) N) as (D & _ & -> & _ & ->); [lra |].
    repeat split; auto; [| exists 1%nat | | exists 0%nat];
      try (intros [| i] _); try split; try lia; simpl; lra.
Qed.

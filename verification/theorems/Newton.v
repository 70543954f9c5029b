(** The gap at x(r), and what the Newton system implies. *)

From Coq Require Import FunctionalExtensionality.
From Majorant Require Export TwoPoints.

Lemma move_0 x d : move x 0 d = x.
Proof. extensionality i; unfold move; ring. Qed.

Lemma θ₀_logs n g r x d t : positive n r -> positive n x -> positive n (move x t d) ->
  θ₀ n g r x d t = g (move x t d) - g x - (Σ i < n, r i * ln (1 + t * scaled x d i)).
Proof.
  intros R X M; unfold θ₀, φ.
  rewrite (sum_linear n _ 1 (fun i => r i * ln (r i / x i)) (-1) (fun i => r i * ln (1 + t * scaled x d i))); [ring |].
  intros i I; specialize (R i I); specialize (X i I); specialize (M i I).
  rewrite !ln_div by auto; rewrite move_scaled in * by auto; rewrite ln_mult; nra.
Qed.

(** A step t toward the optimum lowers g by t times the gap, and raises the barrier by at most
    −ln(1 − t) Σrᵢ. *)
Theorem gap_bound : gap_bound_statement.
Proof.
  intros m n B c g r x z R C ((Sx & X) & Least) ((Sz & Z) & Best).
  assert (F : feasible m n B c x) by (split; auto; intros; left; auto).
  split; [specialize (Best x F); lra |].
  assert (S : 0 <= sum n r) by (apply sum_nonneg; intros; left; auto).
  assert (K : forall s, 0 < s < 1 -> s * (g x - g z) <= sum n r).
  { intros s T; set (d i := z i - x i); set (t := 1 - s).
    assert (Y : ∀ i < n, -1 <= scaled x d i).
    { intros i I; apply Rle_div_r; [apply X, I | specialize (Z i I); unfold d; lra]. }
    assert (M : positive n (move x t d)) by (apply move_positive with (-1); auto; unfold t; split; lra).
    assert (U : 0 <= θ₀ n g r x d t).
    { apply Rge_le, Rge_minus, Rle_ge, Least; split; auto; intros k I.
      unfold dot; rewrite (sum_linear n _ s (fun i => B k i * x i) t (fun i => B k i * z i)).
      - fold (dot n (B k) x) (dot n (B k) z); rewrite Sx, Sz by auto; unfold t; ring.
      - intros; unfold move, d, t; ring. }
    rewrite θ₀_logs in U by auto; specialize (C x z t F (conj Sz Z) ltac:(unfold t; lra)); fold d in C.
    assert (L : - (t / s) * sum n r <= Σ i < n, r i * ln (1 + t * scaled x d i)).
    { rewrite <- sum_scal; apply sum_le; intros i I; specialize (Y i I); specialize (R i I).
      pose proof (ln_le_tangent (/ s) ltac:(apply Rinv_0_lt_compat; lra)) as E; rewrite ln_Rinv in E by lra.
      assert (ln s <= ln (1 + t * scaled x d i)) by (apply ln_le; unfold t; nra).
      replace (t / s) with (/ s - 1) by (unfold t; field; lra). nra. }
    rewrite Rmult_comm; apply Rle_div_r; [lra |]; apply Rmult_le_reg_l with t; [unfold t |]; lra. }
  apply Rnot_lt_le; intros G.
  specialize (K ((sum n r + (g x - g z)) / (2 * (g x - g z)))).
  replace (_ / _ * _) with ((sum n r + (g x - g z)) / 2) in K by (field; lra).
  enough ((sum n r + (g x - g z)) / 2 <= sum n r) by lra.
  apply K; split; [apply Rdiv_lt_0_compat | apply Rlt_div_l]; lra.
Qed.

Lemma unscaled n x d (b : vector) : positive n x -> Σ j < n, b j * x j * scaled x d j = dot n b d.
Proof. intros X; apply sum_ext; intros j J; specialize (X j J); unfold scaled; field; lra. Qed.

Theorem newton_feasible : newton_feasible_statement.
Proof.
  intros m n B H G r x d c X (μ & _ & E).
  assert (Z : solves m n B d (fun _ => 0)) by (intros k K; rewrite <- (unscaled n x), E; auto).
  split; auto; intros S t k K; rewrite dot_move, S, Z by auto; ring.
Qed.

Lemma equation_6 m n B H G r x d : positive n x -> newton m n B H G r x d ->
  curvature n H d + dot n G d = dot n r (scaled x d) - (Σ i < n, r i * scaled x d i ^ 2).
Proof.
  intros X N; destruct (newton_feasible m n B H G r x d G X N) as (Z & _), N as (μ & E & _).
  assert (K : Σ i < n, Σ k < m, μ k * (B k i * d i) = 0).
  { rewrite (sum_swap m n (fun k i => μ k * (B k i * d i))), (sum_ext m _ (fun _ => 0)), sum_const; [ring |].
    intros k I; rewrite sum_scal; fold (dot n (B k) d); rewrite Z by auto; ring. }
  rewrite (sum_ext n _ (fun i => r i * scaled x d i - r i * scaled x d i ^ 2 - d i * dot n (H i) d - G i * d i)) in K.
  - rewrite !sum_minus in K; unfold curvature, dot in *; lra.
  - intros i I; specialize (E i I); rewrite unscaled in E by auto; specialize (X i I).
    rewrite (sum_ext m _ (fun k => d i * (B k i * μ k))), sum_scal by (intros; ring).
    apply (f_equal (Rmult (scaled x d i))) in E.
    replace (d i) with (scaled x d i * x i) by (unfold scaled; field; lra). lra.
Qed.

Lemma near_0_positive n x d : positive n x -> locally 0 (fun t => positive n (move x t d)).
Proof.
  induction n; intros X; [apply filter_forall; intros t i I; lia |].
  assert (C : continuous (fun t => x n + t * d n) 0) by (apply @ex_derive_continuous; auto_derive; auto).
  specialize (C (fun u => 0 < u) ltac:(apply open_gt; specialize (X n ltac:(lia)); lra)).
  assert (Rest : positive n x) by (intros i I; auto).
  refine (filter_imp _ _ _ (filter_and _ _ (IHn Rest) C)); intros t (P & Q) i I.
  destruct (Nat.eq_dec i n) as [-> | N]; [exact Q | apply P; lia].
Qed.

Theorem newton_identity : newton_identity_statement.
Proof.
  intros m n B H G g r x d R X N (g' & D & First & Second) y.
  pose proof (equation_6 m n B H G r x d X N) as E; fold y in E; split; auto.
  exists (dot n G d - dot n r y), (curvature n H d + (Σ i < n, r i * y i ^ 2)); split; [| lra].
  exists (fun t => g' t + (Σ i < n, - r i * d i / (x i + t * d i))); split; [| split].
  - refine (filter_imp _ _ _ (filter_and _ _ D (near_0_positive n x d X))); intros t (Dt & M).
    rewrite <- Rminus_0_r; apply @is_derive_minus; [| auto_derive; auto].
    apply @is_derive_plus; [exact Dt |].
    apply (sum_derive n (fun i s => r i * ln (r i / (x i + s * d i)))); intros i I.
    specialize (M i I); specialize (R i I); unfold move in M.
    auto_derive; [repeat split; [lra | apply Rdiv_lt_0_compat; auto] | field; lra].
  - rewrite First, (sum_ext n _ (fun i => -1 * (r i * y i))), sum_scal; [unfold dot; ring |].
    intros i I; specialize (X i I); unfold y, scaled; field; lra.
  - apply @is_derive_plus; [exact Second |].
    apply (sum_derive n (fun i s => - r i * d i / (x i + s * d i))); intros i I; specialize (X i I).
    auto_derive; [| unfold y, scaled; field]; lra.
Qed.

(** The halving secant. On [0, t̄] the convex remainder lies below its secant, so θ₀ lies below a
    function that falls until its root. *)

From Majorant Require Export Root Newton.

Lemma at_most_root M D cap : proper M -> 0 < D -> 0 < cap ->
  0 < at_most cap (root M D) <= cap /\ Rbar_le (at_most cap (root M D)) (root M D).
Proof.
  intros P PD C; pose proof (stable_root M D P) as S; cbv zeta in S.
  destruct (root M D); cbn; [apply Rmin_case_strong | ..]; intuition lra.
Qed.

Lemma before_root M D t : proper M -> 0 < D -> 0 < t -> Rbar_le t (root M D) ->
  within (point_β M) t /\ - D * t + value M t < 0.
Proof.
  destruct M as [A α B β]; intros P PD T L.
  destruct (falls A α B β D P 0 t) as (W & F); auto; [lra |].
  rewrite value_0 in F; split; [exact W | lra].
Qed.

Lemma halving_ends (f : R -> R) s first ε : is_derive f 0 s -> 0 < first -> 0 < ε ->
  exists k, (f (first / 2 ^ k) - f 0 - first / 2 ^ k * s) / (first / 2 ^ k) <= ε.
Proof.
  intros D%is_derive_Reals F E; destruct (D ε E) as (δ & Near).
  destruct (cv_pow_half first δ (cond_pos δ)) as (k & K); exists k.
  assert (T : 0 < first / 2 ^ k) by (apply Rdiv_lt_0_compat; [| apply pow_lt]; lra).
  specialize (K k (le_n k)); unfold R_dist in K; rewrite Rminus_0_r in K.
  revert T K; generalize (first / 2 ^ k); intros t T K.
  specialize (Near t ltac:(lra) K); rewrite Rplus_0_l in Near; apply Rabs_def2 in Near.
  replace (_ / t) with ((f t - f 0) / t - s) by (field; lra). lra.
Qed.

Theorem safeguarded_secant : safeguarded_secant_statement.
Proof.
  intros m n B H G g r x d M R X N (j & J & Moves) Slope Bends Convex Rule λ2 rem trial secant descends.
  destruct (rule_majorant _ _ _ _ R Rule) as (P & Below & Bound).
  assert (L : 0 < λ2).
  { pose proof (weighted_entry n r (fun i => scaled x d i ^ 2) R ltac:(intros; apply pow2_ge_0) j J) as E.
    assert (0 < scaled x d j ^ 2).
    { apply pow2_gt_0, Rmult_integral_contrapositive_currified; auto.
      apply Rinv_neq_0_compat, Rgt_not_eq, X, J. }
    specialize (R j J); cbv beta in E; unfold λ2; nra. }
  assert (Step : forall k t, k < λ2 -> 0 < t -> Rbar_le t (root M (λ2 - k)) -> rem t <= k * t -> descends t).
  { intros k t K T Before Rem; destruct (before_root M (λ2 - k) t) as (W & Falls); auto; [lra |].
    assert (Inside := move_positive n x d _ t X Below W). split; auto.
    specialize (Bound t W); rewrite θ₀_logs by auto.
    rewrite (sum_linear n _ t (fun i => r i * scaled x d i) (-1) (fun i => r i * ln (1 + t * scaled x d i)))
      in Bound by (intros; unfold h; ring).
    pose proof (f_equal (Rmult t) (equation_6 m n B H G r x d X N)) as E.
    unfold dot at 2 in E; unfold rem, λ2 in *; lra. }
  destruct (at_most_root M λ2 1 P L Rlt_0_1) as ((First & _) & Before).
  split; [| split].
  - destruct (halving_ends _ _ _ (3 / 4 * λ2) Slope First) as (k & K); [lra |].
    exists k; rewrite move_0 in K; exact K.
  - intros k K; pose proof (pow_R1_Rle 2 k ltac:(lra)).
    assert (T : 0 < trial k) by (apply Rdiv_lt_0_compat; lra).
    assert (Inside : positive n (move x (trial k) d)).
    { apply (move_positive n x d _ _ X Below), (before_root M λ2); auto.
      eapply Rbar_le_trans; [| exact Before]; apply Rle_div_l; nra. }
    destruct (at_most_root M (λ2 - secant k) (trial k) P ltac:(lra) T) as (U & V).
    revert U V; generalize (at_most (trial k) (root M (λ2 - secant k))); intros t U V.
    apply (Step (secant k)); auto; try lra.
    specialize (Convex (trial k) (t / trial k) Inside).
    replace (t / trial k * trial k) with t in Convex by (field; lra).
    specialize (Convex ltac:(split; [apply Rdiv_le_0_compat | apply Rle_div_l]; lra)).
    replace (secant k * t) with (t / trial k * (g (move x (trial k) d) - g x) - t * dot n G d)
      by (unfold secant, rem; field; lra).
    unfold rem; lra.
  - intros Linear t E; pose proof (stable_root M λ2 P) as S; cbv zeta in S; rewrite E in S.
    apply (Step 0); [auto | tauto | rewrite Rminus_0_r, E; cbn | rewrite Linear]; lra.
Qed.

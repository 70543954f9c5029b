(** Finite sums. *)

From Coq Require Export Lra Lia.
From Majorant Require Export Statements.

Lemma sum_le n u v : (∀ i < n, u i <= v i) -> sum n u <= sum n v.
Proof. induction n; simpl; intros L; [lra | apply Rplus_le_compat; auto]. Qed.

Lemma sum_ext n u v : (∀ i < n, u i = v i) -> sum n u = sum n v.
Proof. intros E; apply Rle_antisym; apply sum_le; intros; rewrite E; auto; lra. Qed.

Lemma sum_const n c : Σ i < n, c = INR n * c.
Proof. induction n; [| rewrite S_INR]; simpl; lra. Qed.

Lemma sum_scal n c u : Σ i < n, c * u i = c * sum n u.
Proof. induction n; simpl; lra. Qed.

(** A linear relation between the entries holds between the sums. *)
Lemma sum_linear n z a u b v :
  (∀ i < n, z i = a * u i + b * v i) -> sum n z = a * sum n u + b * sum n v.
Proof. induction n; simpl; intros E; [| rewrite IHn, E by auto]; lra. Qed.

Lemma sum_nonneg n u : (∀ i < n, 0 <= u i) -> 0 <= sum n u.
Proof. intros P; apply (sum_le n (fun _ => 0)) in P; rewrite sum_const in P; lra. Qed.

Lemma sum_entry n u : (∀ i < n, 0 <= u i) -> ∀ i < n, u i <= sum n u.
Proof.
  induction n; simpl; intros P i L; [lia |].
  assert (0 <= u n) by auto. assert (0 <= sum n u) by (apply sum_nonneg; auto).
  destruct (Nat.eq_dec i n) as [-> | N]; [lra |].
  assert (u i <= sum n u) by (apply IHn; auto; lia). lra.
Qed.

Lemma weighted_entry n r u : positive n r -> (∀ i < n, 0 <= u i) ->
  ∀ i < n, r i * u i <= Σ j < n, r j * u j.
Proof.
  intros P U; apply (sum_entry n (fun j => r j * u j)).
  intros i L; specialize (P i L); specialize (U i L); nra.
Qed.

Lemma weighted_le n r u v : positive n r -> (∀ i < n, u i <= v i) ->
  Σ i < n, r i * u i <= Σ i < n, r i * v i.
Proof. intros P U; apply sum_le; intros i L; specialize (P i L); specialize (U i L); nra. Qed.

Lemma weighted_nonneg n r u : positive n r -> (∀ i < n, 0 <= u i) -> 0 <= Σ i < n, r i * u i.
Proof. intros P U; apply sum_nonneg; intros i L; specialize (P i L); specialize (U i L); nra. Qed.

Lemma sum_positive n r : positive n r -> ∀ i < n, 0 < r i <= sum n r.
Proof. intros P i L; split; [| apply sum_entry]; auto; intros; left; auto. Qed.

Lemma sum_swap m n (z : matrix) : Σ i < n, Σ k < m, z k i = Σ k < m, Σ i < n, z k i.
Proof.
  induction m; simpl; [rewrite sum_const; lra |].
  rewrite <- IHm, (sum_linear n _ 1 (fun i => Σ k < m, z k i) 1 (fun i => z m i)); intros; lra.
Qed.

Lemma sum_derive n (f : nat -> R -> R) f' t :
  (∀ i < n, is_derive (f i) t (f' i)) -> is_derive (fun s => Σ i < n, f i s) t (sum n f').
Proof.
  induction n; simpl; intros D; [auto_derive; auto |].
  apply (is_derive_plus (fun s => Σ i < n, f i s) (f n)); auto.
Qed.

Lemma dot_move n b x t d : dot n b (move x t d) = dot n b x + t * dot n b d.
Proof. unfold dot, move; induction n; simpl; lra. Qed.

Lemma least_positive n z : positive n z -> exists a, 0 < a /\ ∀ i < n, a <= z i.
Proof.
  induction n; intros P; [exists 1; split; [lra | lia] |].
  destruct IHn as (a & Pa & L); [intros i I; auto |].
  exists (Rmin a (z n)); split; [apply Rmin_pos; auto | intros i I].
  destruct (Nat.eq_dec i n) as [-> | N]; [apply Rmin_r | eapply Rle_trans; [apply Rmin_l | apply L; lia]].
Qed.

Lemma sum_minus n u v : Σ i < n, (u i - v i) = sum n u - sum n v.
Proof. induction n; simpl; lra. Qed.

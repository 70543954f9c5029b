(** No theorem is empty: each is applied here to numbers that meet its hypotheses.

    The problem is min 3x₁ subject to x₀ + x₁ = 2, with r = (1, 2). At x = (1, 1) its Newton
    direction is d = (⅔, −⅔), and its optimum is (2, 0). *)

From Majorant Require Export Secant.

Definition pair (a b : R) : vector := fun i => match i with 0%nat => a | _ => b end.

Definition g (x : vector) := 3 * x 1%nat.
Definition G := pair 0 3.
Definition H : matrix := fun _ _ => 0.
Definition B : matrix := fun _ => ones.
Definition c : vector := fun _ => 2.
Definition r := pair 1 2.
Definition d := pair (2 / 3) (- 2 / 3).

Ltac numbers :=
  unfold g, G, H, B, c, r, d, curvature, dot, scaled, move, ones; cbn [sum pair INR]; try lra.
Ltac entries := intros [| [| ?]] ?; try lia; numbers.

Lemma r_positive : positive 2 r.
Proof. entries. Qed.

Lemma d_is_newton : newton 1 2 B H G r ones d.
Proof. exists (fun _ => 1 / 3); split; entries. Qed.

Lemma bounds_of_two z : (z 1%nat <= z 0%nat) -> min_lower 2 z = z 1%nat.
Proof.
  intros L; unfold min_lower, sd, mean; numbers; replace (1 + 1 - 1) with 1 by ring; rewrite sqrt_1.
  replace (sqrt _) with (sqrt (((z 0%nat - z 1%nat) / 2) ^ 2)) by (f_equal; field).
  rewrite sqrt_pow2; lra.
Qed.

Example prop_2_1_is_met : min_lower 2 r <= 1 <= min_upper 2 r.
Proof.
  apply (proj1 (prop_2_1 2%nat (le_n 2)) r 1 2); (split; [entries |]); [exists 0%nat | exists 1%nat]; auto.
Qed.

Example thm_2_1_is_met : A₁ 2 (pair 2 1) <= Σ i < 2, ln (pair 2 1 i).
Proof. apply thm_2_1; [auto | entries | rewrite bounds_of_two; numbers]. Qed.

(** For r = (½, 2) the centre is x(r) = (1, 1) if g = 3x₁/2. *)
Example gap_bound_is_met : 0 <= g ones / 2 - g (pair 2 0) / 2 <= sum 2 (pair (1 / 2) 2).
Proof.
  apply (gap_bound 1%nat 2%nat B c (fun x => g x / 2)).
  - entries.
  - intros u v t _ _ _; numbers.
  - split; [split; entries | intros z (S & Z)].
    specialize (S 0%nat Nat.lt_0_1); revert S.
    pose proof (Z 0%nat Nat.lt_0_2) as Z0; pose proof (Z 1%nat Nat.lt_1_2) as Z1.
    pose proof (ln_le_tangent _ Z0); pose proof (ln_le_tangent _ Z1).
    unfold φ; numbers; rewrite !ln_div, ln_1; lra.
  - split; [split; entries | intros z (_ & Z); specialize (Z 1%nat Nat.lt_1_2); numbers].
Qed.

Example newton_feasible_is_met t : solves 1 2 B (move ones t d) c.
Proof. apply (newton_feasible _ _ _ _ _ _ _ _ c (ones_positive 2) d_is_newton); entries. Qed.

Lemma g_slope t : is_derive (fun t => g (move ones t d)) t (dot 2 G d).
Proof. numbers; auto_derive; [auto | lra]. Qed.

Example newton_identity_is_met :
  exists first second, has_derivatives_at_0 (θ₀ 2 g r ones d) first second /\ first + second = 0.
Proof.
  apply (newton_identity _ _ _ _ _ g _ _ _ r_positive (ones_positive 2) d_is_newton).
  exists (fun _ => dot 2 G d); split; [apply filter_forall, g_slope | split; auto].
  auto_derive; [auto | numbers].
Qed.

Example theta1_le_theta2_is_met : θ₁ 2 g r ones d 1 <= θ₂ 2 g r ones d 1.
Proof. apply theta1_le_theta2; [auto | entries | rewrite bounds_of_two; [split |]; numbers]. Qed.

Example theta2_le_theta3_is_met : θ₂ 2 g r ones d 1 <= θ₃ 2 g r ones d 1.
Proof.
  apply theta2_le_theta3; [auto | split; [lra |]].
  enough (length 2 (scaled ones d) < sqrt 1) by (rewrite sqrt_1 in *; lra).
  apply sqrt_lt_1_alt; numbers.
Qed.

Example root_in_domain_is_met : exists t, 0 < t /\ printed_root 3 0 1 (-1) t.
Proof.
  destruct (root_in_domain 3 0 1 (-1)) as (t & T & W & E); try lra.
  exists t; split; [| apply E]; auto.
Qed.

Example weighted_bound_is_met : Σ i < 2, r i * h (1 / 2 * d i) <= value (radau 2 r d (-1)) (1 / 2).
Proof. apply weighted_bound; [auto | entries | entries | split; lra]. Qed.

Definition M := radau 2 r (scaled ones d) (scaled ones d 1%nat).

Lemma M_is_sharp : rule 2 r (scaled ones d) M.
Proof. apply sharp; split; [entries | exists 1%nat; auto]. Qed.

Example stable_root_is_met : root M 1 <> m_infty.
Proof.
  intros E; generalize (stable_root M 1 (proj1 (rule_majorant _ _ _ _ r_positive M_is_sharp))).
  rewrite E; auto.
Qed.

Example safeguarded_secant_is_met : exists t, positive 2 (move ones t d) /\ θ₀ 2 g r ones d t < 0.
Proof.
  destruct (safeguarded_secant _ _ _ _ _ g _ _ _ M r_positive (ones_positive 2) d_is_newton)
    as ((k & K) & Descends & _); eauto using g_slope, M_is_sharp.
  - exists 0%nat; split; [auto | numbers].
  - numbers.
  - intros t s _ _; numbers.
Qed.

(** The axioms on which each theorem rests. *)

From Majorant Require Import Examples.

Print Assumptions prop_2_1.
Print Assumptions thm_2_1.
Print Assumptions gap_bound.
Print Assumptions newton_feasible.
Print Assumptions newton_identity.
Print Assumptions theta1_le_theta2.
Print Assumptions theta2_le_theta3.
Print Assumptions root_in_domain.
Print Assumptions weighted_bound.
Print Assumptions stable_root.
Print Assumptions safeguarded_secant.

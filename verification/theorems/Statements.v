(** * What is proved

    The definitions and the statements, with no proof. Section numbers and notation are those of
    B. Fellahi and B. Merikhi, "A Logarithmic Barrier Approach Via Majorant Function for Nonlinear
    Programming", J. Sib. Fed. Univ. Math. Phys. 16(4), 2023, 528–539. Each [X_statement] is proved
    elsewhere as [Theorem X], and Examples.v meets its hypotheses.

    All of it is about real numbers, for every n. None of it is about doubles, or about any code. *)

From Coq Require Export Reals.
From Coquelicot Require Export Coquelicot.
Open Scope R_scope.

(** ** Vectors. Only the entries 0 to n − 1 count. *)

Definition vector := nat -> R.
Definition matrix := nat -> nat -> R.

Fixpoint sum (n : nat) (z : vector) : R := match n with O => 0 | S k => sum k z + z k end.

Notation "'Σ' i < n , z" := (sum n (fun i => z)) (at level 41, i name, n at level 0, z at level 41).
Notation "'∀' i < n , P" := (forall i : nat, (i < n)%nat -> P)
  (at level 200, i name, n at level 0, P at level 200).

Definition positive n (z : vector) := ∀ i < n, 0 < z i.
Definition dot n (u v : vector) := Σ i < n, u i * v i.
(** The Euclidean norm ‖z‖. *)
Definition length n (z : vector) := sqrt (dot n z z).
Definition is_min n (z : vector) m := (∀ i < n, m <= z i) /\ exists i, (i < n)%nat /\ z i = m.
Definition is_max n (z : vector) m := (∀ i < n, z i <= m) /\ exists i, (i < n)%nat /\ z i = m.

(** x + td *)
Definition move (x : vector) (t : R) (d : vector) : vector := fun i => x i + t * d i.

(** ** §2: bounds from the mean and the standard deviation *)

Definition mean n (z : vector) := sum n z / INR n.
Definition sd n (z : vector) := sqrt ((Σ i < n, (z i - mean n z) ^ 2) / INR n).

Definition min_lower n z := mean n z - sd n z * sqrt (INR n - 1).
Definition min_upper n z := mean n z - sd n z / sqrt (INR n - 1).
Definition max_lower n z := mean n z + sd n z / sqrt (INR n - 1).
Definition max_upper n z := mean n z + sd n z * sqrt (INR n - 1).

(** The second half: each bound is attained, by entries that are not all equal. *)
Definition prop_2_1_statement := forall n, (2 <= n)%nat ->
  (forall z least most, is_min n z least -> is_max n z most ->
     min_lower n z <= least <= min_upper n z /\ max_lower n z <= most <= max_upper n z) /\
  (exists z, 0 < sd n z /\ is_min n z (min_lower n z) /\ is_max n z (max_lower n z)) /\
  (exists z, 0 < sd n z /\ is_min n z (min_upper n z) /\ is_max n z (max_upper n z)).

Definition A₁ n z := (INR n - 1) * ln (max_lower n z) + ln (min_lower n z).
Definition A₂ n z := (INR n - 1) * ln (min_upper n z) + ln (max_upper n z).

(** The paper lacks the condition on A₁. *)
Definition thm_2_1_statement := forall n z, (2 <= n)%nat -> positive n z ->
  (0 < min_lower n z -> A₁ n z <= Σ i < n, ln (z i)) /\
  0 < min_upper n z /\ Σ i < n, ln (z i) <= A₂ n z.

(** ** §1.2: the problem min g(x) subject to Bx = c and x ≥ 0, where B has m rows *)

Definition solves m n (B : matrix) (x c : vector) := ∀ k < m, dot n (B k) x = c k.
Definition feasible m n B c x := solves m n B x c /\ ∀ i < n, 0 <= x i.

Definition convex_on (K : vector -> Prop) (g : vector -> R) := forall u v t, K u -> K v ->
  0 <= t <= 1 -> g (move u t (fun i => v i - u i)) <= g u + t * (g v - g u).

(** The barrier function. *)
Definition φ n (g : vector -> R) (r x : vector) := g x + Σ i < n, r i * ln (r i / x i).

Definition minimises (f : vector -> R) (K : vector -> Prop) x := K x /\ forall z, K z -> f x <= f z.

(** Here [centre] is x(r). *)
Definition gap_bound_statement := forall m n B c g r centre optimum,
  positive n r -> convex_on (feasible m n B c) g ->
  minimises (φ n g r) (fun x => solves m n B x c /\ positive n x) centre ->
  minimises g (feasible m n B c) optimum ->
  0 <= g centre - g optimum <= sum n r.

(** ** §3.1: the Newton direction d at x, where g has the gradient G and the Hessian H *)

(** y = X⁻¹d *)
Definition scaled (x d : vector) : vector := fun i => d i / x i.

(** System (7): (XHX + R)y + XBᵀμ = r − XG and BXy = 0. *)
Definition newton m n (B H : matrix) (G r x d : vector) := let y := scaled x d in
  exists μ : vector,
  (∀ i < n, x i * (Σ j < n, H i j * x j * y j) + r i * y i + x i * (Σ k < m, B k i * μ k)
            = r i - x i * G i) /\
  (∀ k < m, Σ j < n, B k j * x j * y j = 0).

(** dᵀHd *)
Definition curvature n (H : matrix) (d : vector) := Σ i < n, d i * dot n (H i) d.

Definition newton_feasible_statement := forall m n B H G r x d c,
  positive n x -> newton m n B H G r x d ->
  solves m n B d (fun _ => 0) /\ (solves m n B x c -> forall t, solves m n B (move x t d) c).

(** ** §3.2 to §3.7: the barrier function along d, and the paper's majorants *)

(** θ₀ is ρθ. *)
Definition θ₀ n g r x d t := φ n g r (move x t d) - φ n g r x.

Definition has_derivatives_at_0 (f : R -> R) (first second : R) := exists f' : R -> R,
  locally 0 (fun t => is_derive f t (f' t)) /\ f' 0 = first /\ is_derive f' 0 second.

(** Equation (6), and θ₀′(0) + θ₀″(0) = 0. *)
Definition newton_identity_statement := forall m n B H G g r x d,
  positive n r -> positive n x -> newton m n B H G r x d ->
  has_derivatives_at_0 (fun t => g (move x t d)) (dot n G d) (curvature n H d) ->
  let y := scaled x d in
  curvature n H d + dot n G d = dot n r y - Σ i < n, r i * y i ^ 2 /\
  exists first second, has_derivatives_at_0 (θ₀ n g r x d) first second /\ first + second = 0.

Section Thetas.
  Variables (n : nat) (g : vector -> R) (r x d : vector) (t : R).
  Let y := scaled x d.
  Let ρ := min_lower n r.
  Let α := max_lower n y.
  Let β := min_lower n y.
  Let change := (g (move x t d) - g x) / ρ.

  Definition θ₁ := change - Σ i < n, ln (1 + t * y i).
  Definition θ₂ := change - (INR n - 1) * ln (1 + t * α) - ln (1 + t * β).
  Definition θ₃ := change - (length n y + INR n * mean n y) * t - ln (1 - t * length n y).
End Thetas.

(** t lies in [0,T[, where T is −1/β, or ∞ if β ≥ 0. For T₃, β is −‖y‖. *)
Definition within (β t : R) := 0 <= t /\ 0 < 1 + t * β.

Definition theta1_le_theta2_statement := forall n g r x d t,
  (2 <= n)%nat -> positive n x -> within (min_lower n (scaled x d)) t ->
  positive n (move x t d) /\ θ₁ n g r x d t <= θ₂ n g r x d t.

Definition theta2_le_theta3_statement := forall n g r x d t,
  (2 <= n)%nat -> within (- length n (scaled x d)) t ->
  within (min_lower n (scaled x d)) t /\ θ₂ n g r x d t <= θ₃ n g r x d t.

(** ** §3.6: the root of ω′ *)

Definition ω (n η α β t : R) := n * η * t - (n - 1) * ln (1 + t * α) - ln (1 + t * β).

(** The four cases as printed. A case that divides by 0 gives nothing. *)
Definition printed_root (n η α β t : R) :=
  let ȳ := ((n - 1) * α + β) / n in
  let Δ := (/ η) ^ 2 + (/ α - / β) ^ 2 - (2 * n - 4) / (n * η) * (/ α - / β) in
  (η = 0 /\ α * β <> 0 /\ t = - ȳ / (α * β)) \/
  (α = 0 /\ η * β <> 0 /\ t = (ȳ - η) / (η * β)) \/
  (β = 0 /\ η * α <> 0 /\ t = (ȳ - η) / (η * α)) \/
  (η * α * β <> 0 /\ 0 <= Δ /\
   (t = (/ η - / α - / β - sqrt Δ) / 2 \/ t = (/ η - / α - / β + sqrt Δ) / 2)).

(** The third hypothesis is ω′(0) < 0. The paper lacks the fourth. *)
Definition root_in_domain_statement := forall n η α β,
  2 <= n -> β <= α -> n * η < (n - 1) * α + β -> β < 0 \/ 0 < η ->
  exists root, 0 < root /\ within β root /\ forall t, within β t ->
    (is_derive (ω n η α β) t 0 <-> t = root) /\ (printed_root n η α β t <-> t = root).

(** ** The majorants that hold for every r, as in docs/method.md *)

Definition h u := u - ln (1 + u).

(** The function A·h(tα) + B·h(tβ). *)
Record two_logs := { weight_A : R; point_α : R; weight_B : R; point_β : R }.

Definition value (M : two_logs) t :=
  weight_A M * h (t * point_α M) + weight_B M * h (t * point_β M).

Definition weighted_mean n r y := dot n r y / sum n r.
Definition weighted_variance n r y := (Σ i < n, r i * (y i - weighted_mean n r y) ^ 2) / sum n r.

(** If σ = 0 this has p = 0 and α = ȳ, since in Coq 0 over any number is 0. *)
Definition radau n r y β :=
  let ȳ := weighted_mean n r y in
  let σ2 := weighted_variance n r y in
  let p := σ2 / (σ2 + (ȳ - β) ^ 2) in
  {| weight_A := sum n r * (1 - p); point_α := ȳ + σ2 / (ȳ - β);
     weight_B := sum n r * p; point_β := β |}.

Definition weighted_bound_statement := forall n r y β t,
  (1 <= n)%nat -> positive n r -> (∀ i < n, β <= y i) -> within β t ->
  Σ i < n, r i * h (t * y i) <= value (radau n r y β) t.

Inductive rule n (r y : vector) : two_logs -> Prop :=
| sharp least : is_min n y least -> rule n r y (radau n r y least)
| weighted r_min : is_min n r r_min ->
    rule n r y (radau n r y
      (weighted_mean n r y - sqrt (weighted_variance n r y) * sqrt (sum n r / r_min - 1)))
| one_log r_min : is_min n r r_min ->
    rule n r y {| weight_A := 0; point_α := 0;
                  weight_B := r_min; point_β := - sqrt ((Σ i < n, r i * y i ^ 2) / r_min) |}
| paper ρ : (2 <= n)%nat -> (∀ i < n, r i = ρ) ->
    rule n r y {| weight_A := ρ * (INR n - 1); point_α := max_lower n y;
                  weight_B := ρ; point_β := min_lower n y |}.

(** The minimiser of −Dt + A·h(tα) + B·h(tβ), in the form that is stable in doubles. *)
Definition root (M : two_logs) (D : R) : Rbar :=
  let '{| weight_A := A; point_α := α; weight_B := B; point_β := β |} := M in
  let P := A * α ^ 2 in
  let Q := B * β ^ 2 in
  let a := α * β * (A * α + B * β - D) in
  let b := α * (A * α - D) + β * (B * β - D) in
  let Δ := (D * (α - β) - P + Q) ^ 2 + 4 * P * Q in
  if Rle_dec D 0 then Finite 0
  else if Rle_dec 0 (Rmin β (D - (A * α + B * β))) then p_infty
  else if Rlt_dec 0 b then Finite (2 * D / (b + sqrt Δ))
  else Finite ((sqrt Δ - b) / (2 * a)).

(** The domain ends where a logarithm with some weight does. Each rule gives such a function. *)
Definition proper (M : two_logs) := 0 <= weight_A M /\ 0 <= weight_B M /\ point_β M <= point_α M /\
  (0 < weight_B M \/ 0 < weight_A M /\ point_α M = point_β M).

Definition stable_root_statement := forall M D, proper M ->
  let f t := - D * t + value M t in
  match root M D with
  | Finite t => within (point_β M) t /\ (0 < D -> 0 < t) /\
                forall s, within (point_β M) s -> f t <= f s
  | p_infty => 0 <= point_β M /\ forall s t, 0 <= s < t -> f t < f s
  | m_infty => False
  end.

Definition at_most (cap : R) (t : Rbar) := match t with Finite t => Rmin cap t | _ => cap end.

(** g is convex along d, as far as x + td stays positive. *)
Definition convex_along n (g : vector -> R) x d := forall t s, positive n (move x t d) ->
  0 <= s <= 1 -> g (move x (s * t) d) <= g x + s * (g (move x t d) - g x).

(** The halving ends; and wherever it may end, the step is strictly feasible and descends. For a
    linear g the step is the root itself. *)
Definition safeguarded_secant_statement := forall m n B H G g r x d M,
  positive n r -> positive n x -> newton m n B H G r x d -> (exists i, (i < n)%nat /\ d i <> 0) ->
  is_derive (fun t => g (move x t d)) 0 (dot n G d) ->
  0 <= curvature n H d -> convex_along n g x d ->
  rule n r (scaled x d) M ->
  let λ2 := curvature n H d + Σ i < n, r i * scaled x d i ^ 2 in
  let rem t := g (move x t d) - g x - t * dot n G d in
  let trial k := at_most 1 (root M λ2) / 2 ^ k in
  let secant k := rem (trial k) / trial k in
  let descends t := positive n (move x t d) /\ θ₀ n g r x d t < 0 in
  (exists k, secant k <= 3 / 4 * λ2) /\
  (forall k, secant k <= 3 / 4 * λ2 -> descends (at_most (trial k) (root M (λ2 - secant k)))) /\
  ((forall t, rem t = 0) -> forall t, root M λ2 = Finite t -> descends t).

(* side side)

/** A seeded stream of random numbers. */
export interface Random {
  /** Uniform on the open interval (0, 1). */
  uniform(): number;
  /** Standard normal. */
  normal(): number;
  /** Uniform on the whole numbers 0 … count − 1. */
  integer(count: number): number;
}

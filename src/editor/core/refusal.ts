/** Thrown by an edit that will not be made, through nobody's fault. It becomes a plain notice. */
export class Refusal extends Error {}

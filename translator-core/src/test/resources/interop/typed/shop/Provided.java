package shop;

/** Stands for a class of a provided dependency, which importers of the jar do not have. */
public class Provided {}

module shop {
  requires not.on.any.path;
}

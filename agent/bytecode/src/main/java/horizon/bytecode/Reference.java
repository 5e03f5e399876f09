package horizon.bytecode;

/** A field or method as a class file names it. The owner is an internal name. */
public record Reference(String owner, String name, String descriptor) {
  public boolean isField() {
    return descriptor.charAt(0) != '(';
  }

  public boolean isConstructor() {
    return name.equals("<init>");
  }
}

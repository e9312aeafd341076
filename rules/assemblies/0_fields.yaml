# What the assemblies have in common. A numbered file adds rules to several, and each of the others holds one.
format: 1

fields:
  assembly.type:
    role: wish
    type: word
    title: kind of assembly
    example: tie_rod

conflicts:
  assembly_without_type:
    when: given(assembly) and not given(assembly.type)
    field: assembly
    says: assembly has no type. Add type, such as tie_rod, carriage, rack_drive or pivot.
  assembly_with_part:
    when: given(assembly) and given(part)
    field: part
    says: an assembly has several parts. Name each under its member, as assembly.right.part.

package dev.patois.language.piklib.data;

import dev.patois.language.piklib.world.HostCalls;
import dev.patois.language.piklib.world.Invocation;
import dev.patois.language.piklib.world.Methods;
import dev.patois.language.piklib.world.PiklibObject;
import dev.patois.language.piklib.world.World;
import dev.patois.value.Budget;
import dev.patois.value.Census;
import dev.patois.value.NullValue;
import dev.patois.value.StringValue;
import dev.patois.value.Value;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/** A GROUP: an ordered set of names. A method that it lacks is called on every member. */
public final class GroupObject extends DataObject {
  public static final Methods<GroupObject> METHODS = new Methods<>("GROUP");

  static {
    METHODS.addAction(
        "ADD(name, more...)",
        "Adds names that it does not have yet.",
        (group, call) -> {
          for (int i = 0; i < call.count(); i++) {
            group.add(call.key(i), call.context());
          }
        });
    METHODS.addAction(
        "ADDCLONES(name, first, last)",
        "Adds a range of an object's clones. A negative last means all.",
        GroupObject::addClones);
    METHODS.addAction("REMOVE(name)", "Removes a name.", GroupObject::removeMember);
    METHODS.addAction(
        "REMOVEALL()",
        "Removes every name.",
        (group, call) -> {
          group.members.clear();
          group.known.clear();
          group.marker = 0;
        });
    METHODS.add(
        "GETSIZE()",
        "Returns the number of members.",
        (group, call) -> call.number(group.members.size()));
    METHODS.add(
        "NEXT()",
        "Moves the marker on, and returns the name under it.",
        (group, call) -> group.move(1));
    METHODS.add(
        "PREV()",
        "Moves the marker back, and returns the name under it.",
        (group, call) -> group.move(-1));
    METHODS.addAction(
        "RESETMARKER()",
        "Moves the marker to the first member.",
        (group, call) -> group.marker = 0);
    METHODS.otherwise(Methods.action(GroupObject::forward));
  }

  private final List<String> members = new ArrayList<>();
  private final Set<String> known = new HashSet<>();
  private int marker;

  public GroupObject(String name) {
    super(name, METHODS);
  }

  @Override
  public String summary(World world) {
    return members.toString().replace(", ", ",");
  }

  @Override
  protected void measure(Census census) {
    census.addOnce(members, members.stream().mapToLong(member -> member.length() + 96L).sum());
  }

  @Override
  protected PiklibObject copy(String newName, World world) {
    GroupObject copy = new GroupObject(newName);
    members.forEach(member -> copy.add(member, world.machine()));
    return copy;
  }

  private void add(String key, Budget budget) {
    budget.reserve(members.size() + 1L);
    budget.spend(key.length());
    if (known.add(key)) {
      members.add(key);
    }
  }

  private void addClones(Invocation call) {
    PiklibObject original = call.object(0);
    int first = Math.max(0, call.integer(1));
    int last = call.integer(2);
    if (last < 0 && original != null) {
      last = original.clones().isEmpty() ? 0 : original.clones().lastKey();
    }
    call.context().reserve((long) last - first);
    for (long number = first; number <= last; number++) {
      add(call.key(0) + "_" + number, call.context());
    }
  }

  private void removeMember(Invocation call) {
    if (known.remove(call.key(0))) {
      call.context().spend(members.size());
      members.remove(call.key(0));
      move(0);
    }
  }

  private Value move(int step) {
    marker = Math.max(0, Math.min(marker + step, members.size() - 1));
    return members.isEmpty() ? NullValue.NULL : StringValue.of(members.get(marker));
  }

  /** A member that names no object is the host's, like any undeclared name. */
  private void forward(Invocation call) {
    World world = call.world();
    world.runs().enter();
    try {
      for (String name : List.copyOf(members)) {
        call.context().spend(1);
        PiklibObject member = world.names().find(name);
        if (member == null) {
          HostCalls.call(name, call);
        } else if (member.understands(call.method(), world)) {
          member.call(call.method(), call.arguments(), world);
        }
      }
    } finally {
      world.runs().leave();
    }
  }
}

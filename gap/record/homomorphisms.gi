# Maps by images, and isomorphisms onto pcp groups and presented groups.

# The map, or fail.
TWISTCONJ.CheckedMap := function(H, G, generators, images)
  local handle;
  handle := TWISTCONJ.MapByImages(TWISTCONJ.NativeGroup(H), TWISTCONJ.NativeGroup(G),
                                  generators, images, TWISTCONJ.Error);
  if not TWISTCONJ_IsLive(handle) then
    Info(InfoTwistConj, 1, handle);
    return fail;
  fi;
  return TWISTCONJ.Map(H, G, Immutable(generators), Immutable(images), handle, false);
end;

TwistConj.GroupHomomorphismByImages := function(arguments...)
  if not (Length(arguments) = 4 and ForAll(arguments{[1, 2]}, IsGroup)
          and ForAll(arguments{[3, 4]}, IsDenseList)
          and Length(arguments[3]) = Length(arguments[4])) then
    TWISTCONJ.Error("usage: GroupHomomorphismByImages( <H>, <G>, <gens>, ",
                    "<imgs> ), with lists of one length");
  fi;
  TWISTCONJ.NativeGroup(arguments[2]);
  if IsSubgroupFpGroup(arguments[1]) and TWISTCONJ.IsOnlySource(arguments[1]) then
    return CallFuncList(GroupHomomorphismByImages, arguments);
  fi;
  return CallFuncList(TWISTCONJ.CheckedMap, arguments);
end;

# The native group of the one argument of the function `name`.
TWISTCONJ.GroupArgument := function(name, arguments)
  TWISTCONJ.ExpectGroupArguments(name, arguments, [1], "<G>");
  return TWISTCONJ.NativeGroup(arguments[1]);
end;

TwistConj.HirschLength := {groups...} ->
  TWISTCONJ_HirschLength(TWISTCONJ.GroupArgument("HirschLength", groups).handle);

TwistConj.IsomorphismPcpGroup := function(groups...)
  local native;
  native := TWISTCONJ.GroupArgument("IsomorphismPcpGroup", groups);
  if not IsBound(native.polycyclic) then
    native.polycyclic := CallFuncList(function(handle)
      if IsBool(handle) then
        return fail;
      fi;
      return TWISTCONJ.MapOnto(groups[1], handle, TWISTCONJ.PcpGroup, true);
    end, [TWISTCONJ_Polycyclic(native.handle)]);
  fi;
  return native.polycyclic;
end;

TwistConj.IsomorphismFpGroup := function(groups...)
  local native;
  native := TWISTCONJ.GroupArgument("IsomorphismFpGroup", groups);
  return TWISTCONJ.MapOnto(groups[1], TWISTCONJ_Identity(native.handle),
                           TWISTCONJ.FpGroup, true);
end;

# Products and powers, beside GAP's kernel collector and DeepThought. Each works on a
# group that it has already prepared, and on exponent vectors where it can.

# The mean time of a call, in the best of some batches that last 5 ms or more. Reading
# the native clock would show in calls this short, so `time` is taken with it stopped.
Bench.PerCall := function(Call)
  local count, Batch, Unclocked, timing, native;
  count := 1;
  Batch := function(_)
    local i;
    for i in [2 .. count] do
      Call();
    od;
    return Call();
  end;
  Unclocked := function(_)
    TWISTCONJ_ResetClock(false);
    return Batch(true);
  end;
  timing := Bench.Once(ReturnTrue, Batch);
  while timing.time < 5 * Bench.millisecond do
    count := 2 * count;
    timing := Bench.Once(ReturnTrue, Batch);
  od;
  native := timing.native;
  if timing.time < 100 * Bench.millisecond then
    native := Bench.Time(ReturnTrue, Batch).native;
    timing := Bench.Time(ReturnTrue, Unclocked);
  fi;
  return rec(time := timing.time / count, native := native / count,
             answer := timing.answer);
end;

# A vector whose entries have random signs, and sizes between e / 2 and e.
Bench.RandomExponents := {G, e} -> List(RelativeOrdersOfPcp(Pcp(G)), function(order)
  if order > 0 then
    return Random(1, order - 1);
  fi;
  return Random([-1, 1]) * Random(QuoInt(e + 1, 2), e);
end);

# The calls of each contender for x y, and for x ^ (e + 1).
Bench.Operations := function(G, polynomials, e)
  local group, x, y, element, word;
  group := TWISTCONJ.NativeGroup(G).handle;
  x := Bench.RandomExponents(G, e);
  y := Bench.RandomExponents(G, e);
  element := Corpus.Element(G, x);
  word := GenExpList(Corpus.Element(G, y));
  return [
    rec(name := "product", Ours := {} -> TWISTCONJ_Multiply(group, x, y),
        DeepThought := {} -> DTP_Multiply(x, y, polynomials),
        Collector := function()
          local product;
          repeat
            product := ShallowCopy(x);
          until CollectWordOrFail(element!.collector, product, word) <> fail;
          return product;
        end),
    rec(name := "power", Ours := {} -> TWISTCONJ_Power(group, x, e + 1),
        DeepThought := {} -> DTP_Exp(x, e + 1, polynomials),
        Collector := {} -> Exponents(TWISTCONJ.WithoutUs(\^, [element, e + 1])))];
end;

Bench.arithmeticGroups := [
  ["Heisenberg, rank 5", {} -> HeisenbergPcpGroup(2)],
  ["UT(6, Z)", {} -> UnitriangularPcpGroup(6, 0)],
  ["Example 11", {} -> ExamplesOfSomePcpGroups(11)]];

Bench.ArithmeticRows := function(name, G)
  local polynomials, rows, digits, operation, ours, others;
  polynomials := DTP_DTObjFromCollector(Collector(G));
  rows := [];
  for digits in [0, 3, 9] do
    for operation in Bench.Operations(G, polynomials, 10 ^ digits) do
      ours := Bench.PerCall(operation.Ours);
      others := [Bench.Guarded(1, {} -> Bench.PerCall(operation.Collector)),
                 Bench.PerCall(operation.DeepThought)];
      Tools.Expect(ForAll(others, t -> IsBound(t.timeout) or t.answer = ours.answer),
                   operation.name);
      Add(rows, rec(name := Bench.Text(name, ", ", operation.name, ", 10^", digits),
                    ours := ours, others := others));
    od;
  od;
  return rows;
end;

# The growth is the exponent d for which the time of the last step grows as bits ^ d.
Bench.BitLengths := function(G)
  local polynomials, bits, times, growth;
  polynomials := DTP_DTObjFromCollector(Collector(G));
  bits := [16, 64, 256, 1024, 4096];
  times := TransposedMat(List(bits, b -> List(Bench.Operations(G, polynomials, 2 ^ b),
    function(operation)
      local ours;
      ours := Bench.PerCall(operation.Ours);
      Tools.Expect(b > 256 or ours.answer = operation.DeepThought(), operation.name);
      return ours.time;
    end)));
  Bench.Table(Concatenation(["Example 11, bits"], bits), List([1, 2], i ->
    Concatenation([["product", "power"][i]], List(times[i], Bench.Duration))));
  growth := Maximum(List(times, t -> Log(1.0 * t[5] / t[4]) / Log(4.0)));
  Bench.Target("Products and powers: at most cubic in the bit length", growth <= 3.0,
               Bench.Text("exponent ", Bench.Figure(growth)));
end;

Bench.Section("arithmetic", "Products and powers", function()
  local rows, i, Ratio, worst;
  Tools.Seed(1);
  rows := Concatenation(List(Bench.arithmeticGroups,
                             entry -> Bench.ArithmeticRows(entry[1], entry[2]())));
  Print("x y and x^(e+1), where the exponents of x and y have size e.\n\n");
  Bench.Table(["Group, operation, e", "From GAP", "Native", "GAP's collector", "Ratio",
               "DeepThought", "Ratio"], List(rows, row -> Concatenation(
    [row.name, Bench.TimeCell(row.ours), Bench.Duration(row.ours.native)],
    Concatenation(List(row.others,
                       t -> [Bench.TimeCell(t), Bench.RatioCell(t, row.ours)])))));
  for i in [1, 2] do
    Ratio := row -> row.others[i].time / row.ours.time;
    worst := Bench.Least(rows, 1, Ratio)[1];
    Bench.Target(Bench.Text("Products and powers: ahead of ",
                            ["GAP's collector", "DeepThought"][i]), Ratio(worst) > 1,
      Bench.Text("least ratio ", Bench.Figure(Ratio(worst)), " (", worst.name, ")"));
  od;
  Bench.BitLengths(ExamplesOfSomePcpGroups(11));
end);

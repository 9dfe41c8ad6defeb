<Chapter Label="settings"><Heading>Long computations</Heading>

<Section Label="limits"><Heading>Limits and threads</Heading>

<ManSection>
<Func Name="TwistConj.Settings" Arg="[changes]"/>
<Returns>a record of the settings in force.</Returns>
<Description>
First applies the components of the record <A>changes</A>, where 0 restores a
default. A computation that needs more than a limit allows raises an error that
names the limit.
<Table Align="lll">
<Row><Item>Component</Item><Item>Bounds</Item><Item>Default</Item></Row>
<HorLine/>
<Row><Item><C>Generators</C></Item><Item>generators of a presentation</Item><Item>2000</Item></Row>
<Row><Item><C>IntegerBits</C></Item><Item>bits of an integer</Item><Item><M>2^{22}</M></Item></Row>
<Row><Item><C>OrbitSize</C></Item><Item>points of a stored orbit</Item><Item><M>10^7</M></Item></Row>
<Row><Item><C>ListLength</C></Item><Item>classes in a list</Item><Item><M>10^7</M></Item></Row>
<Row><Item><C>StackBytes</C></Item><Item>stack that a call uses</Item><Item><M>2^{20}</M></Item></Row>
<Row><Item><C>Threads</C></Item><Item>threads of a call</Item><Item>all cores</Item></Row>
<Row><Item><C>Degree</C></Item><Item>degree of a matrix group over the rationals</Item><Item>256</Item></Row>
<Row><Item><C>WordLength</C></Item><Item>powers of generators in a word</Item><Item><M>10^6</M></Item></Row>
<Row><Item><C>ZetaDegree</C></Item><Item>zeros and poles of a zeta function</Item><Item>4096</Item></Row>
<Row><Item><C>SearchSteps</C></Item><Item>steps of the search in a finite presentation</Item><Item>about 2 s</Item></Row>
</Table>
The number of threads never changes a result, and no thread outlives a call, so
it is safe to fork.
<Example><![CDATA[
gap> TwistConj.Settings( rec( ListLength := 1000 ) ).ListLength;
1000
gap> TwistConj.Settings( rec( ListLength := 0 ) ).ListLength;
10000000
]]></Example>
</Description>
</ManSection>
</Section>

<Section Label="progress"><Heading>Progress, interrupts and workspaces</Heading>

Ctrl-C stops a native computation and enters the break loop. After <K>quit</K>, all
objects remain usable. After <K>return</K>, the interrupted step starts again.
<P/>
&GAP;'s garbage collector frees native memory together with the groups and maps
that it belongs to. A saved workspace holds no native data: groups, maps, classes
and iterators rebuild it when they are next used. The settings are restored.

<ManSection>
<InfoClass Name="InfoTwistConj"/>
<Description>
At level 1, a native computation reports its progress once a second, and <Ref
Func="TwistConj.GroupHomomorphismByImages"/> says why it returns <K>fail</K>.
</Description>
</ManSection>
</Section>
</Chapter>

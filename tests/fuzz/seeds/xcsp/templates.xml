<instance format="XCSP3" type="CSP">
<variables><array id="x" size="[4]">-1..1</array></variables>
<constraints><block><group><intension>eq(%0,add(%...))</intension><args>x[0] x[1] 1</args><args>x[1..3]</args></group></block><slide circular="true"><list offset="2" collect="2">x[]</list><intension>le(%0,%1)</intension></slide></constraints>
</instance>

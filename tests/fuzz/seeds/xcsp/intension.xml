<instance format="XCSP3" type="CSP">
<variables><array id="x" size="[4]">-1..1</array><var id="s" type="symbolic">a b</var><var id="t" as="s"/></variables>
<constraints><intension>imp(eq(s,a),in(div(x[0],x[1]),set(0,1)))</intension><intension>xor(ne(s,t),lt(if(ge(x[2],0),mod(x[3],2),pow(x[0],2)),dist(x[1],1)))</intension></constraints>
</instance>

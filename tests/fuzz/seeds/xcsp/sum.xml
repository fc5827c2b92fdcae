<instance format="XCSP3" type="CSP">
<variables><array id="x" size="[4]">-1..1</array></variables>
<constraints><sum><list>x[]</list><coeffs>1 2x3</coeffs><condition>(in,1..3)</condition></sum></constraints>
</instance>

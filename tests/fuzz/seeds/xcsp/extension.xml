<instance format="XCSP3" type="CSP">
<variables><array id="x" size="[4]">-1..1</array></variables>
<constraints><extension><list>x[0..1]</list><supports>(0,*)(1,1)</supports></extension><extension><list>x[2]</list><conflicts>0..1</conflicts></extension><instantiation><list>x[]</list><values>1x3 *</values></instantiation></constraints>
</instance>

<instance format="XCSP3" type="CSP">
<variables><array id="x" size="[7]">0..9</array></variables>
<constraints><sum><list>x[]</list><condition>(le,9)</condition></sum><extension><list>x[]</list><supports>(0,1,2,3,4,5,*)</supports></extension></constraints>
</instance>

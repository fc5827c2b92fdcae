<instance format="XCSP3" type="CSP">
<variables><array id="m" size="[2][2]"><domain for="m[0][]">0 1</domain><domain for="others">0..2</domain></array></variables>
<constraints><allDifferent><matrix>m[][]</matrix></allDifferent><allDifferent><list>m[0][]</list><list>m[1][]</list></allDifferent><allEqual><list>m[][0]</list><except>0</except></allEqual></constraints>
</instance>

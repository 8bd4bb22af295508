<?label record="/all/g/r"?>
<all>
 <g id="WI-5892">
  <name>Thyme ember hazel</name>
  <r id="WI-6092"><a>WI-2836</a><b>KE-7404</b><c>EM-8238</c></r>
  <r id="WI-6105"><a>WI-2849</a><b>KE-7417</b><c>EM-8251</c></r>
 </g>
 <g id="WI-5905">
  <name>Iris cedar</name>
  <r id="WI-6118"><a>WI-2862</a><b>KE-7430</b><c>EM-8264</c></r>
  <r id="WI-6131"><a>WI-2875</a><b>KE-7443</b><c>EM-8277</c></r>
  <r id="WI-6144"><a>WI-2888</a><b>KE-7456</b><c>EM-8290</c></r>
 </g>
 <g id="WI-5918">
  <name>Olive olive nettle</name>
  <r id="WI-6157"><a>WI-2901</a><b>KE-7469</b><c>EM-8303</c></r>
  <r id="WI-6170"><a>WI-2914</a><b>KE-7482</b><c>EM-8316</c></r>
  <r id="WI-6183"><a>WI-2927</a><b>KE-7495</b><c>EM-8329</c></r>
 </g>
</all>

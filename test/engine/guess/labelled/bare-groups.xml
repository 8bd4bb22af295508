<?label record="/all/g/r"?>
<all>
 <g><r><a>BI-2059</a><b>SL-7256</b></r><r><a>BI-2072</a><b>SL-7269</b></r><r><a>BI-2085</a><b>SL-7282</b></r></g>
 <g><r><a>BI-2098</a><b>SL-7295</b></r><r><a>BI-2111</a><b>SL-7308</b></r><r><a>BI-2124</a><b>SL-7321</b></r></g>
</all>
